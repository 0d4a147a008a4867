// One call's use of the pool.
import type { Piece, PieceReply, Threads } from "@pathcast/table/kit";
import { cores } from "./platform";
import { askThread, NoThread } from "./pool";

/** The threads of a call that may keep `count` busy. */
export function threadsFor(count: number, signal: AbortSignal | undefined): Threads {
  const notes: string[] = [];

  async function ask(piece: Piece, stop: AbortSignal): Promise<PieceReply | undefined> {
    try {
      return notes.length > 0
        ? undefined
        : ((await askThread(piece, Math.max(count, cores()), stop)) as PieceReply);
    } catch (error) {
      if (!(error instanceof NoThread)) throw error;
      notes[0] = `No worker could be used (${error.message}), so the series were fitted on the calling thread.`;
      return undefined;
    }
  }

  async function* work(pieces: readonly Piece[]): AsyncGenerator<PieceReply | undefined> {
    signal?.throwIfAborted();
    // A lane is a run of pieces, one after another. Each has its own signal, since Node warns past ten listeners.
    const lanes = Array.from({ length: Math.min(count, pieces.length) }, () => new AbortController());
    const stop = () => {
      for (const lane of lanes) lane.abort(signal?.reason);
    };
    const replies = new Map<number, Promise<PieceReply | undefined>>();
    let next = 0;
    function takeNext(lane: AbortController): void {
      if (next === pieces.length) return;
      const reply = ask(pieces[next], lane.signal);
      replies.set(next++, reply);
      // A failure is thrown when its turn comes.
      reply.then(
        () => takeNext(lane),
        () => {},
      );
    }

    signal?.addEventListener("abort", stop);
    try {
      for (const lane of lanes) takeNext(lane);
      for (let index = 0; index < pieces.length; index++) {
        const reply = await replies.get(index);
        replies.delete(index);
        signal?.throwIfAborted();
        yield reply;
      }
    } finally {
      signal?.removeEventListener("abort", stop);
      stop();
    }
  }

  async function pause(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
  }
  return { work, pause, notes };
}
