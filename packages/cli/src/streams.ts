import type { Readable, Writable } from "node:stream";

/** Where the command reads and writes. `process` has this shape. */
export interface CommandStreams {
  /** Read when a file is given as "-". */
  readonly stdin: Readable & { isTTY?: boolean };
  /** Receives the data. */
  readonly stdout: Writable & { isTTY?: boolean };
  /** Receives messages, and the progress bar if it is a terminal. */
  readonly stderr: Writable & { isTTY?: boolean };
}
