import { invalidOption } from "@pathcast/core/kit";
import { ambiguous } from "../errors";

type Decoder = InstanceType<typeof TextDecoder>;

const STREAM = { stream: true };

export function decoderOf(encoding: string): Decoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw invalidOption("encoding", 'a character set such as "utf-8" or "windows-1252"', encoding);
  }
}

/** Without bytes, the end of the text. Undefined if the bytes are not of this encoding. */
export function tryDecode(decoder: Decoder, bytes?: Uint8Array): string | undefined {
  try {
    return bytes ? decoder.decode(bytes, STREAM) : decoder.decode();
  } catch {
    return undefined;
  }
}

/** Windows-1252, unless whole words lie outside ASCII, as in Cyrillic or Chinese. */
export async function guessEncoding(sample: Uint8Array): Promise<string> {
  const lenient = new TextDecoder().decode(sample);
  const invalid = lenient.split("\ufffd").length - 1;
  const valid = (lenient.match(/[^\0-\x7f]/g)?.length ?? 0) - invalid;
  if (valid > 2 * invalid) {
    const line = lenient.split(/[\r\n]/).find((text) => text.includes("\ufffd")) ?? "";
    throw ambiguous(
      `The file is UTF-8 but for a few bytes, as in ${JSON.stringify(line.slice(0, 80))}. Correct them: no character set reads both those and the rest.`,
    );
  }
  const western = new TextDecoder("windows-1252").decode(sample, STREAM);
  const words = [...new Set(western.match(/[^\0-@]*[^\0-\x7f][^\0-@]*/g))];
  const isForeign = (word: string) =>
    /[^\0-\x7f]{4}/.test(word) ||
    (/[^\0-\x7f]{2}/.test(word) && !/[a-z]{2}|[€£°]/i.test(word) && !/[a-z]/.test(word));
  const foreign = words.find(isForeign);
  if (!foreign) return "windows-1252";

  const reads = (name: string) => {
    try {
      return tryDecode(decoderOf(name), sample) !== undefined;
    } catch {
      return false;
    }
  };
  const paired = likeliestPairedSet(sample);
  if (paired && reads(paired)) return paired;
  // Digits and dates would drown the few words that tell character sets apart.
  const bytes = sample.filter((byte, index) => byte > 64 || sample[index - 1] > 127);
  const { analyse } = await import("chardet");
  const [best] = analyse(bytes);
  const isOpen = paired === null && /^(euc|gb|big5)/i.test(best?.name ?? "");
  if (best && best.confidence >= 50 && !isOpen && reads(best.name)) return best.name.toLowerCase();
  const readings = ["gbk", "big5", "shift_jis", "euc-kr", "euc-jp", "windows-1251", "windows-1252"]
    .filter(reads)
    .map((name) => {
      const [word] = /[^\0-\x7f]{1,8}/.exec(new TextDecoder(name).decode(sample, STREAM)) ?? [];
      return `${name} (${word})`;
    });
  throw ambiguous(
    `The text is not UTF-8, and too short to show its character set. Name it with \`encoding\`, such as ${readings.join(", ")}, or save it as UTF-8.`,
  );
}

type FirstBytes = [first: number, last: number, share: number];

const PUNCTUATION: FirstBytes = [0xa1, 0xa3, 0.02];

/**
 * Chinese, Korean and Japanese text all have two bytes from A1 to FE for a character, and each set keeps
 * its everyday characters under certain first bytes. The shares of text there are rough figures, not fitted.
 */
const EVERYDAY: Record<string, FirstBytes[]> = {
  gbk: [PUNCTUATION, [0xb0, 0xd7, 0.96], [0xd8, 0xf7, 0.02]],
  "euc-kr": [PUNCTUATION, [0xb0, 0xc8, 0.98]],
  "euc-jp": [PUNCTUATION, [0xa4, 0xa5, 0.4], [0xb0, 0xcf, 0.56], [0xd0, 0xf4, 0.02]],
  // Cyrillic and Greek letters, taken two at a time. Their second bytes have a narrow range too.
  other: [[0xc0, 0xfe, 1.5]],
};
/** The share under any other first byte, such as those of Chinese characters in Korean text. */
const RARE = 0.00001;
/** Japanese tables nearly always come in Shift JIS. */
const EUC_JP_ODDS = 0.01;
/** How much likelier than the next the best reading must be. */
const DECISIVE_ODDS = 100;

/** The set that the first bytes point to; null if they leave it open, and undefined if the text is of another kind. */
function likeliestPairedSet(sample: Uint8Array): string | null | undefined {
  const characters = new Set<number>();
  let unpaired = 0;
  for (let index = 0; index < sample.length - 1; index++) {
    if (sample[index] < 0x80) continue;
    if (sample[index] > 0xa0 && sample[index + 1] > 0xa0)
      characters.add(256 * sample[index] + sample[index + 1]);
    else unpaired++;
    index++;
  }
  if (unpaired > characters.size / 20 && unpaired > 0) return undefined;
  const [best, next] = Object.entries(EVERYDAY)
    .map(([name, ranges]) => {
      const chances = Array.from(characters, (character) => {
        const range = ranges.find(([first, last]) => character >> 8 >= first && character >> 8 <= last);
        return range ? range[2] / (range[1] - range[0] + 1) : RARE;
      });
      return {
        name,
        score: chances.reduce(
          (sum, chance) => sum + Math.log(chance),
          name === "euc-jp" ? Math.log(EUC_JP_ODDS) : 0,
        ),
      };
    })
    .sort((a, b) => b.score - a.score);
  if (best.name === "other") return undefined;
  return best.score - next.score >= Math.log(DECISIVE_ODDS) ? best.name : null;
}
