export const FONT_SIZE = 12;

/** Node has no font metrics, so this estimates a system sans-serif, erring wide. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijltfr.,:;'"|!()[\] ]/.test(character)) ems += 0.35;
    else if (/[mwMW%@…\u2e80-\u{10ffff}]/u.test(character)) ems += 0.98;
    else ems += /[A-Z−+<>=&#]/.test(character) ? 0.75 : 0.64;
  }
  return ems * size;
}

/** Replaces the characters that XML forbids, and line breaks, with spaces. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

/** As much of `text` as fits in `width`, with an ellipsis if that is not all. */
export function fitText(text: string, width: number, size = FONT_SIZE): string {
  const characters = Array.from(printable(text.slice(0, 1000)));
  if (textWidth(characters.join(""), size) <= width) return characters.join("");
  let room = width - textWidth("…", size);
  const count = characters.findIndex((character) => {
    room -= textWidth(character, size);
    return room < 0;
  });
  return `${characters.slice(0, count).join("")}…`;
}

/** Breaks `text` between words into lines that fit in `width`. */
export function wrapText(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(fitText(word, width, size));
  }
  return lines;
}
