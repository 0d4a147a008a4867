import type { Sink } from "./sinks";
import { isClosedPipe, writeFailure } from "./system-errors";

/** Text is handed on once there is this much of it or, to a live reader, once it is this old. */
const CHUNK_LENGTH = 65_536;
const LIVE_DELAY_MS = 100;

/** One destination of a run. */
export class Output {
  /** Whether its reader has gone. Further text is dropped. */
  closed = false;
  private pending = "";
  private makeBytes?: (notes: readonly string[]) => Promise<Uint8Array>;
  private flushedAt = Date.now();

  constructor(
    private readonly label: string,
    private readonly sink: Sink,
    private readonly onClosed: () => void,
  ) {}

  async write(text: string): Promise<void> {
    this.pending += text;
    const overdue = this.sink.live && Date.now() - this.flushedAt >= LIVE_DELAY_MS;
    if (overdue || this.pending.length >= CHUNK_LENGTH) await this.flush();
  }

  /** For a file that is made whole at the very end, when all the run's notes are known. */
  endWith(makeBytes: (notes: readonly string[]) => Promise<Uint8Array>): void {
    this.makeBytes = makeBytes;
  }

  async finish(notes: readonly string[]): Promise<void> {
    await this.flush();
    const bytes = await this.makeBytes?.(notes);
    if (bytes) await this.attempt(() => this.sink.write(bytes));
    await this.attempt(() => this.sink.finish?.());
  }

  publish(): Promise<void> {
    return this.attempt(() => this.sink.publish?.());
  }

  async release(): Promise<void> {
    await this.sink.release?.();
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = "";
    this.flushedAt = Date.now();
    if (text !== "" && !this.closed) await this.attempt(() => this.sink.write(text));
  }

  private async attempt(action: () => void | Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!isClosedPipe(error)) throw writeFailure(this.label, error);
      this.closed = true;
      this.onClosed();
    }
  }
}
