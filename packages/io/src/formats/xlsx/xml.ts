import { checkLimit } from "../../limits";

/** What a reader of XML is told. Names come without their namespace's prefix. */
export interface XmlListener {
  open?(name: string, attributes: string): void;
  /** `text` is what stands between this tag and the one before it. An empty element is opened and closed. */
  close?(name: string, text: string): void;
}

const TOKEN =
  /([^<]*)(?:<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[\s/][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,200})?)>|<!\[CDATA\[([\s\S]*?)\]\]>|<!--[\s\S]*?-->|<\?[^>]*>)/y;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Goes through XML without holding it whole, and pauses after each piece so that a caller can stop early. */
export function* scanXml(pieces: Iterable<Uint8Array>, listener: XmlListener): Generator<void, void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let [pending, text] = ["", ""];
  for (const piece of pieces) {
    if (piece.length === 0) continue;
    decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : piece[0] === 0xfe ? "utf-16be" : "utf-8");
    pending += decoder.decode(piece, { stream: true });
    let done = 0;
    for (;;) {
      TOKEN.lastIndex = done;
      const token = TOKEN.exec(pending);
      if (!token) break;
      done = TOKEN.lastIndex;
      const [, before, closing, name, attributes, literal = ""] = token;
      text += unescapeXml(before) + literal;
      if (!name) continue;
      if (!closing) listener.open?.(name, attributes);
      if (closing || attributes.endsWith("/")) listener.close?.(name, closing ? text : "");
      text = "";
    }
    pending = pending.slice(done);
    // An escape takes up to ten characters for one.
    checkLimit("cellLength", (pending.length + text.length) / 10, "A cell of the workbook");
    yield;
  }
  if (pending.trim() !== "") throw new Error(`its XML is broken at ${pending.slice(0, 40)}`);
}

export function readXml(pieces: Iterable<Uint8Array>, listener: XmlListener): void {
  for (const _ of scanXml(pieces, listener));
}

function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|([a-z]{2,4}));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole,
  );
}

/** A function that finds one attribute among those of a tag. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? unescapeXml(match[1] ?? match[2]) : undefined;
  };
}

/** XML has two ways to write true. */
export function isTrue(text: string | undefined): boolean {
  return /^\s*(1|true)\s*$/i.test(text ?? "");
}
