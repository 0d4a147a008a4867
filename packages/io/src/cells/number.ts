export type DecimalMark = "." | ",";

/** A number as it was written, before the meaning of its points and commas is known. */
export interface WrittenNumber {
  /** Digits, points and commas. */
  digits: string;
  negative: boolean;
  exponent: number;
  /** A currency, "%" or a unit; "" if it has none. */
  unit: string;
  /** The only decimal mark under which it is a number, "either" if that changes its value, or "none" if it has no marks. */
  mark: DecimalMark | "either" | "none";
}

const LONGEST = 400;
const CODES =
  "USD|EUR|GBP|JPY|CNY|RMB|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|INR|BRL|MXN|ZAR|RUB|KRW|TRY|SGD|HKD";
/** These need a space before a number, as RM101 and PEN2 are more likely ids. */
const RARER_CODES =
  "AED|SAR|ILS|THB|IDR|MYR|PHP|VND|TWD|ARS|CLP|COP|PEN|RON|BGN|UAH|ISK|NGN|KES|EGP|PKR|RM|TL";
const CURRENCY = `[A-Z]{0,2}\\p{Sc}|\\$ ?[A-Z]{2}|${CODES}|(?:${RARER_CODES})(?!\\d)|kr\\.?|Fr\\.|Rs\\.?|Rp\\.?|R |zł|Kč|Ft|lei|руб\\.?|грн|円|元`;
/** A footnote's star, hash or dagger, or a statistics office's letter for a provisional, estimated or revised figure. */
export const FOOTNOTE_MARK = /(?<=[\d%])( ?[*#†‡]+| ?\([A-Za-z]\)| ?\[[a-z]\]| [bdeprsu]{1,3})$/;
/** The powers of ten in 1.2K or £3m. A small m needs a currency, or it may be metres or minutes. */
const SCALE =
  /(?<=\d) ?(?:([kK]|Tsd\.?)|(M|MM|mn|Mio\.?|(?<=\p{Sc}.*)m)|(B|bn|Mrd\.?))(?=\)?$| ?\p{Sc}| [A-Z]{3}$)/u;
const UNIT = "%|°[CF]?|kg|mm|cm|km|[kMG]Wh?|pcs|units";
const NUMBER = /* @__PURE__ */ new RegExp(
  `^([-+(]?) ?(${CURRENCY}|%)? ?([-+(]?) ?(\\d[\\d.,' ]*?|[.,]\\d+|-)(?:[eE]([-+]?\\d+))? ?([-)]?) ?(${CURRENCY}|${UNIT})? ?([-)]?)$`,
  "u",
);
/** Groups of three, or India's 12,34,567, then any decimals. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/;
const SPACED = /^[1-9]\d{0,2}([ ']\d{3})+([.,]\d+)?$/;

/** Takes a number apart. Undefined if the text is not a number under either decimal mark. */
export function splitNumber(text: string): WrittenNumber | undefined {
  if (text.length > LONGEST) return undefined;
  if (/^\d+(\.\d+)?$/.test(text))
    return { digits: text, negative: false, exponent: 0, unit: "", mark: markOf(text) ?? "." };
  const plain = text
    .normalize("NFKC")
    .replace(/[−–—]/g, "-")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .replace(/^'/, "")
    .replace(FOOTNOTE_MARK, "")
    // 12.- and 12,- are round amounts.
    .replace(/(?<=\d[.,])--?(?= |$)/, "00");
  const scale = SCALE.exec(plain);
  const match = NUMBER.exec(scale ? plain.replace(SCALE, "") : plain);
  if (!match) return undefined;
  const [, outer, before = "", inner, body, exponent, closing, after = "", last] = match;
  const signs = outer + inner + closing + last;
  if (!["", "+", "-", "()"].includes(signs) || (before && after)) return undefined;
  const unit = before || after;
  // Accounting formats show zero as a dash beside the currency.
  if (body === "-")
    return unit && !signs ? { digits: "0", negative: false, exponent: 0, unit, mark: "none" } : undefined;

  const spaced = /[ ']/.test(body);
  if (spaced && !SPACED.test(body)) return undefined;
  const digits = body.replace(/[ ']/g, "");
  let mark = markOf(digits);
  const power = Number(exponent ?? 0) + (scale ? (scale[1] ? 3 : scale[2] ? 6 : 9) : 0);
  if (mark === "either" && exponent) mark = digits.includes(".") ? "." : ",";
  return mark && { digits, negative: signs === "-" || signs === "()", exponent: power, unit, mark };
}

function markOf(digits: string): WrittenNumber["mark"] | undefined {
  const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
  if (point && comma) return /[.,]/.test(digits) ? "either" : "none";
  return point ? "." : comma ? "," : undefined;
}

/** The value under a decimal mark that suits it. A percentage is a fraction, as in a spreadsheet. */
export function numberOf({ digits, negative, exponent, unit }: WrittenNumber, mark: DecimalMark): number {
  const plain = mark === "." ? digits.replaceAll(",", "") : digits.replaceAll(".", "").replace(",", ".");
  const power = exponent - (unit === "%" ? 2 : 0);
  const size = Number(power === 0 ? plain : `${plain}e${power}`);
  return negative && size !== 0 ? -size : size;
}
