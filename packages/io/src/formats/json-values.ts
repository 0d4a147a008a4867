import type { Texts } from "../bytes/decode";
import { unreadable } from "../errors";
import { checkLimit } from "../limits";

/** Strings, so as to pass over them, then what JSON.parse refuses or rounds: Python's NaN, and very long whole numbers. */
const AWKWARD = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/**
 * The values of a JSON text in batches, without holding it whole: the items of an array, or values
 * that follow one another, as in JSON lines. This only finds where each ends; JSON.parse reads them.
 */
export async function* jsonValues(texts: Texts, isArray: boolean): AsyncGenerator<unknown[], void> {
  const base = isArray ? 1 : 0;
  let [depth, count] = [0, 0];
  let [inString, escaped, inComment, closed] = [false, false, false, false];
  let open = "";
  /** The items so far in the array or object that is open at each of the first depths. */
  const items = new Uint32Array(8);
  for await (const text of texts) {
    const values: string[] = [];
    let from = 0;
    const cut = (to: number, next: number) => {
      const value = open + text.slice(from, to);
      if (value.trim() !== "") values.push(value);
      [open, from] = ["", next];
    };
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (inString) {
        inString = escaped || character !== '"';
        escaped = !escaped && character === "\\";
      } else if (inComment || character === "/" || character === "#" || character === "`") {
        // A comment, or the fence of a Markdown block, is left out up to the end of its line.
        if (!inComment) open += text.slice(from, index);
        from = index + 1;
        inComment = character !== "\n";
      } else if (closed) {
        if (character > " ")
          throw unreadable(
            `The JSON goes on after the end of its array, at ${text.slice(index, index + 20)}`,
          );
      } else if (character === '"') inString = true;
      else if (character === "{" || character === "[") {
        if (++depth === base) from = index + 1;
        items[depth] = 1;
      } else if (character === "}" || character === "]") {
        closed = --depth < base;
        if (closed) cut(index, text.length);
        else if (depth === 0) cut(index + 1, index + 1);
      } else if (character === "," && depth === base) cut(index, index + 1);
      else if (character === "," && depth < items.length && depth > 0) checkLimit("rows", ++items[depth]);
    }
    open += text.slice(from);
    checkLimit("jsonValue", open.length, "A value in the JSON");
    yield parseAll(values, count);
    count += values.length;
  }
  if (open.trim() !== "" || depth > 0)
    throw unreadable(`The JSON is cut short in record ${count + 1}. Save it again.`);
}

function parseAll(values: string[], before: number): unknown[] {
  return values.map((value, index) => {
    const text = /NaN|Infinity|\d{16}/.test(value)
      ? value.replace(AWKWARD, (token) => (token[0] === '"' ? token : `"${token}"`))
      : value;
    try {
      return JSON.parse(text);
    } catch (error) {
      throw unreadable(`Record ${before + index + 1} is not valid JSON: ${value.trim().slice(0, 60)}`, error);
    }
  });
}
