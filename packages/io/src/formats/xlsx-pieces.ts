// The reader copies all the rows so far after each bit of XML, and halves its bits when that is slow.
// On a long sheet they shrink to nothing and its stack overflows, so it is given short sheets only.

/** A sheet as the reader gives it. */
export interface Sheet {
  sheet: string;
  data: unknown[][];
}

const PIECE_BYTES = 1 << 20;
const ROW = /(<(?:\w+:)?row\s[^<>]{0,200}?(?<=\s)r=["'])(\d+)/g;
/** Starts the name of a piece, before the number of rows above it. No sheet may have a colon in its name. */
const MARK = "::";
const [BOOK, RELATIONS] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];

const textOf = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);
const bytesOf = (text: string) => new TextEncoder().encode(text);
const attribute = (tag: string, name: string) => new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1];

/** Turns each long sheet among a workbook's parts into several in a row. */
export function splitLongSheets(parts: Record<string, Uint8Array>): void {
  const added = new Map<string | undefined, string>();
  const relations = textOf(parts[RELATIONS]).replace(/<(\w+:)?Relationship\s[^<>]*>/g, (tag) => {
    const [id, type, target = ""] = ["Id", "Type", "Target"].map((name) => attribute(tag, name));
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    if (!type?.endsWith("/worksheet") || !(parts[path]?.length > 2 * PIECE_BYTES)) return tag;
    const [first, ...rest] = piecesOf(parts[path]);
    if (rest.length === 0) return tag;
    parts[path] = first.bytes;
    added.set(id, rest.map(({ above }) => `<sheet name="${MARK}${above}" r:id="${id}.${above}"/>`).join(""));
    const more = rest.map(({ above, bytes }) => {
      parts[`${path}.${above}.xml`] = bytes;
      return `<Relationship Id="${id}.${above}" Type="${type}" Target="${target}.${above}.xml"/>`;
    });
    return tag + more.join("");
  });
  if (added.size === 0) return;
  parts[RELATIONS] = bytesOf(relations);
  parts[BOOK] = bytesOf(
    textOf(parts[BOOK]).replace(
      /<(\w+:)?sheet [^<]*/g,
      (tag) => tag + (added.get(attribute(tag, "id")) ?? ""),
    ),
  );
}

/** Runs of whole rows, each numbered as if `above` rows were gone. */
function* piecesOf(part: Uint8Array): Generator<{ above: number; bytes: Uint8Array }> {
  // One character for each byte, so that an index into the text is one into the bytes.
  const latin1 = new TextDecoder("latin1");
  const nextRow = (from: number) => {
    for (let at = from; at < part.length; at += 1 << 14) {
      const found = latin1.decode(part.subarray(at, at + (1 << 14) + 300)).search(ROW);
      if (found >= 0) return at + found;
    }
    return part.length;
  };
  const start = nextRow(0);
  for (let from = start; from < part.length; ) {
    const to = nextRow(from + PIECE_BYTES);
    const [rows] = textOf(part.subarray(from, to)).split(/<\/(?:\w+:)?sheetData>/);
    let above = from === start ? 0 : undefined;
    const renumbered = rows.replace(ROW, (_, lead, number) => {
      above ??= Number(number) - 1;
      return lead + (Number(number) - above);
    });
    yield {
      above: above ?? 0,
      bytes: bytesOf(`<worksheet><sheetData>${renumbered}</sheetData></worksheet>`),
    };
    from = to;
  }
}

/** The sheets as they were before `splitLongSheets`. */
export function joinPieces(pieces: readonly Sheet[]): Sheet[] {
  const sheets: Sheet[] = [];
  for (const piece of pieces) {
    const whole = sheets.at(-1)?.data;
    if (!whole || !piece.sheet.startsWith(MARK)) sheets.push(piece);
    else if (piece.data.length > 0) {
      while (whole.length < Number(piece.sheet.slice(MARK.length))) whole.push([]);
      for (const row of piece.data) whole.push(row);
    }
  }
  return sheets;
}
