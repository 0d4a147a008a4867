import type { Chunk } from "./chunks";
import type { Answer, Executor } from "./executor";

/**
 * Keeps an executor busy and gives its answers in the order of the chunks. Nothing more is read
 * while the executor is at its capacity or the consumer has not asked, and an answer is given as
 * soon as its turn comes, even if the source is slow.
 */
export async function* answersInOrder<Item>(
  chunks: AsyncIterator<Chunk<Item>>,
  executor: Executor,
  signal?: AbortSignal,
): AsyncGenerator<{ items: Item[]; answer: Answer }> {
  const out: { items: Item[]; answer?: Answer }[] = [];
  const source = { reading: false, ended: false };
  const errors: unknown[] = [];
  let stopped = false;
  let wake = () => {};
  const wakeUp = () => wake();

  async function send({ items, request }: Chunk<Item>): Promise<void> {
    const entry: (typeof out)[number] = { items };
    out.push(entry);
    try {
      entry.answer = await executor.run(request);
    } catch (error) {
      errors.push(error);
    }
    wake();
  }

  async function read(): Promise<void> {
    source.reading = true;
    try {
      const next = await chunks.next();
      if (next.done) source.ended = true;
      else if (!stopped) void send(next.value);
    } catch (error) {
      errors.push(error);
    }
    source.reading = false;
    wake();
  }

  signal?.addEventListener("abort", wakeUp);
  try {
    while (out.length > 0 || !source.ended) {
      signal?.throwIfAborted();
      if (errors.length > 0) throw errors[0];
      if (!source.reading && !source.ended && out.length < executor.capacity()) void read();
      const oldest = out[0];
      if (oldest?.answer) {
        out.shift();
        yield { items: oldest.items, answer: oldest.answer };
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    stopped = true;
    signal?.removeEventListener("abort", wakeUp);
  }
}
