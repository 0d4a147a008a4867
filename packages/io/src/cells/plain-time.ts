/** Such as 1/31/2024 9:00 PM, which a file may hold by the million, and which needs no rewrite. */
const USUAL = /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}( \d\d?:[\d:]+( [ap]m)?)?$/i;

const REWRITES: [RegExp, string][] = [
  [/[\u200e\u200f]/g, ""],
  [/\s+/g, " "],
  // A footnote's mark, and the World Bank's 2020 [YR2020].
  [/(?<=\d) ?(\*+|\([a-z]\)|\[([a-z]|yr\d{4})\])$/, ""],
  // A zone's name without an offset leaves the reading of its clock.
  [/(?<=\d) (?:africa|america|asia|atlantic|australia|europe|indian|pacific|us)\/[\w/-]+$/, ""],
  // A range is dated by its start. pandas writes weeks with a slash.
  [/^(\d{4}-\d\d-\d\d)\/\d{4}-\d\d-\d\d$/, "$1"],
  [/^(?=\D*\d)(.*\d{4}.*?) (?:[-–]|to|bis) (?=.*\d{4}).{6,}$/, "$1"],
  [/^(\d{8})[t ]?(\d\d)(\d\d)(\d\d)(?=$|[z+-])/, "$1t$2:$3:$4"],
  [/^(\d{8})[t ]?(\d\d)(\d\d)(?=$|[z+-])/, "$1t$2:$3"],
  [/^(\d{4})(\d\d)(\d\d)(?!\d)/, "$1-$2-$3"],
  // 9h30, Finland's 9.30, SAS's 01jan2024:09:30, and the year after the clock, as `date` prints it.
  [/ (\d\d?)h(\d\d)$/, " $1:$2"],
  [/^(\d\d?\.\d\d?\.\d{4} \d\d?)\.(\d\d)$/, "$1:$2"],
  [/^(\d\d?\.\d\d?\.\d{4} \d\d?)\.(\d\d)\.(\d\d)$/, "$1:$2:$3"],
  [/^(\d\d[a-z]{3}\d{4}):/, "$1 "],
  [/^([a-z]{3} [a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/, "$1 $3 $2"],
];

/** A time in lower case, with the rarer ways to write one turned into the usual. */
export function plainTime(cell: string): string {
  if (USUAL.test(cell)) return cell.toLowerCase();
  return REWRITES.reduce(
    (text, [pattern, form]) => text.replace(pattern, form),
    cell.normalize("NFKC").toLowerCase(),
  );
}
