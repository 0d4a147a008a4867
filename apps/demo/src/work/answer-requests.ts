import type { Progress, Reply } from "./messages";

export type Report = (progress: Progress) => void;

/** A worker's side of a `Job`. */
export function answerRequests<Request>(work: (request: Request, report: Report) => unknown): void {
  const reply = (message: Reply<unknown>) => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    try {
      reply({ result: await work(data, (progress) => reply({ progress })) });
    } catch (error) {
      reply({ error: messageOf(error) });
    }
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
