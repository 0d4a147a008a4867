import type { Texts } from "../bytes/decode";

/** Counts the line ends outside quotes, many times faster than the rows can be read. `check` sees the count grow. */
export async function countRows(texts: Texts, check: (rows: number) => void): Promise<void> {
  let [rows, quoted, unended] = [0, false, false];
  for await (const text of texts) {
    let quote = text.indexOf('"');
    const passQuotes = (end: number) => {
      for (; quote >= 0 && quote < end; quote = text.indexOf('"', quote + 1)) quoted = !quoted;
    };
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
      passQuotes(end);
      if (!quoted) rows++;
    }
    passQuotes(text.length);
    if (text !== "") unended = !text.endsWith("\n");
    check(rows + Number(unended));
  }
}
