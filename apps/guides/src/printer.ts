import { Console } from "node:console";
import { Writable } from "node:stream";

/** Stands in for `console` in a page's code. `take` gives what was printed since it was last called. */
export function createPrinter(): Console & { take(): string } {
  const chunks: string[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(String(chunk));
      done();
    },
  });
  return Object.assign(new Console(stream), { take: () => chunks.splice(0).join("") });
}
