import type { Readable } from "node:stream";

/** A longer line is cut here, so that a stream without line ends cannot fill the memory. */
export const LONGEST_LINE = 65_536;

/** The lines of a stream, as many at a time as have arrived. */
export async function* linesOf(stream: Readable): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of stream) {
    const lines = (
      rest + (typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }))
    ).split(/\r\n?|\n/);
    rest = (lines.pop() ?? "").slice(0, LONGEST_LINE + 1);
    yield lines;
  }
  if (rest !== "") yield [rest];
}
