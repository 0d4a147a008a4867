// Numbers as people type them. A browser's own number field drops a % or a comma without a word.

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

/** NaN for anything else. A comma parts thousands where it can, as on this page, and is otherwise a decimal mark. */
export function readTyped(text: string, percent = false): number {
  const bare = (percent ? text.replace(/%\s*$/, "") : text).trim().replace("−", "-");
  const plain = THOUSANDS.test(bare) ? bare.replaceAll(",", "") : bare.replace(",", ".");
  const value = NUMBER.test(plain) ? Number(plain) : Number.NaN;
  if (!Number.isFinite(value)) return Number.NaN;
  return percent ? tidy(value / 100) : value;
}

/** The text that reads back as this number. */
export function writeTyped(value: number, percent = false): string {
  return percent ? `${tidy(100 * value)}%` : String(value);
}

/** Without the last bits that scaling by 100 leaves. */
const tidy = (value: number) => Number(value.toPrecision(15));
