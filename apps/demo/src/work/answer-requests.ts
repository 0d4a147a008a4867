import type { Progress, Reply } from "./messages";

export interface Channel {
  report(progress: Progress): void;
  /** Buffers of the result that are added here move to the page without being copied. */
  transfer: Transferable[];
}

/** A worker's side of a `Job`. */
export function answerRequests<Request>(work: (request: Request, channel: Channel) => unknown): void {
  const reply = (message: Reply<unknown>, transfer?: Transferable[]) =>
    self.postMessage(message, { transfer });
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    const channel: Channel = { report: (progress) => reply({ progress }), transfer: [] };
    try {
      reply({ result: await work(data, channel) }, channel.transfer);
    } catch (error) {
      reply({ error: messageOf(error) });
    }
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
