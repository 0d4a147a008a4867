import type { Readable, Writable } from "node:stream";

/** Where the command reads and writes. `process` has this shape. */
export interface CommandStreams {
  /** Read when a file is given as "-". */
  readonly stdin: Readable & { isTTY?: boolean };
  /** Receives the data. A terminal gets forecasts rounded, with a chart no wider than `columns`. */
  readonly stdout: Writable & { isTTY?: boolean; columns?: number };
  /** Receives messages, and the progress bar if it is a terminal. */
  readonly stderr: Writable & { isTTY?: boolean };
}
