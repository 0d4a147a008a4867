// Text whose columns are lined up with spaces (fixed width), where a cell may be blank or hold a space.
import { kindOf } from "../cells/kind";
import { isMarked } from "./comments";

interface Span {
  from: number;
  to: number;
}

type Word = Span & { text: string };

function wordsOf(line: string, pattern = /\S+/g): Word[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index: from }) => ({
    text,
    from,
    to: from + text.length,
  }));
}

const isFigure = (text: string) => /number|date/.test(kindOf(text));

/** Whether words are a row of data: prose has a number here and there, but seldom two in five. */
export function areFigures(words: readonly string[]): boolean {
  const count = words.filter(isFigure).length;
  const isRow =
    kindOf(words[words.length - 1] ?? "") === "number" || count >= Math.max(2, 0.4 * words.length);
  return words.length > 1 && isRow;
}

/**
 * A function that rewrites a line with one space between its cells, and quotes around them. Undefined if the
 * lines are not lined up, or if splitting them at every space will do.
 */
export function alignerOf(lines: readonly string[]): ((line: string) => string) | undefined {
  const all = lines.map((line) => wordsOf(line)).filter((words) => words.length > 0);
  const isData = all.map((words) => areFigures(words.map(({ text }) => text)));
  // A title may end in a year, so the data starts with three such rows.
  const first = isData.findIndex((one, at) => one && isData[at + 1] && isData[at + 2]);
  const data = all.filter((_, at) => at >= first && isData[at]);
  if (first < 0 || lines.some((line, at) => at >= first && /["\t]/.test(line))) return undefined;
  if ([...data, ...all.slice(first - 1, first)].every(({ length }) => length === data[0].length))
    return undefined;
  const spans = spansOf(data);
  const sharesSpan = (words: Word[]) =>
    words.some(
      (word, at) =>
        at > 0 &&
        isFigure(word.text) &&
        isFigure(words[at - 1].text) &&
        placeOf(word, spans) === placeOf(words[at - 1], spans),
    );
  if (spans.length < 2 || data.some(sharesSpan)) return undefined;
  return (line) => {
    if (isMarked(line.trimStart())) return line.trim().replace(/\s+/g, " ");
    const words = wordsOf(line);
    const cells: string[] = [];
    // Words one space apart, as in a heading, stay together wherever they make one phrase for each column.
    const phrases = wordsOf(line, /\S+( \S+)*/g);
    for (const word of !areFigures(words.map(({ text }) => text)) && phrases.length >= spans.length
      ? phrases
      : words) {
      const place = placeOf(word, spans);
      cells[place] = cells[place] ? `${cells[place]} ${word.text}` : word.text;
    }
    return Array.from(cells, (cell = "") => `"${cell.replaceAll('"', '""')}"`).join(" ");
  };
}

/** The stretches that the rows' words cover. A time of day belongs to its date, and a word to the one just before. */
function spansOf(rows: readonly Word[][]): Span[] {
  const joins = (before: Word, word: Word) =>
    word.from === before.to + 1 &&
    (/^(\d\d?:\d\d|[AP]M$)/.test(word.text) || [before, word].every(({ text }) => kindOf(text) === "text"));
  const stretches = rows.flatMap((words) =>
    words.map((word, at) => ({
      from: at > 0 && joins(words[at - 1], word) ? words[at - 1].from : word.from,
      to: word.to,
    })),
  );
  const spans: Span[] = [];
  for (const stretch of stretches.sort((a, b) => a.from - b.from)) {
    const open = spans.at(-1);
    if (open && stretch.from <= open.to) open.to = Math.max(open.to, stretch.to);
    else spans.push(stretch);
  }
  return spans;
}

/** The span that a word overlaps most or lies nearest to. A remark in the margin comes after them all. */
function placeOf({ from, to }: Span, spans: readonly Span[]): number {
  if (from > spans[spans.length - 1].to + 1) return spans.length;
  const overlaps = spans.map((span) => Math.min(to, span.to) - Math.max(from, span.from));
  return overlaps.indexOf(Math.max(...overlaps));
}
