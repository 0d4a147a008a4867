/** Each month in English, German, French, Spanish, Italian, Portuguese, Dutch and the Nordic languages, without accents. */
const MONTHS = [
  "january januar janner janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz maerz mrz mars marzo marco maart mrt marts",
  "april avril abril aprile",
  "may mai mayo maggio maio mei maj",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus augusti",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro desember",
];

let numbers: Map<string, number> | undefined;

/** The month, from 1, of a name in lower case, or of its first three or four letters. */
export function monthOf(word: string): number | undefined {
  numbers ??= new Map(
    MONTHS.flatMap((names, index) =>
      names
        .split(" ")
        .flatMap((name) =>
          [name, name.slice(0, 3), name.slice(0, 4)].map((form) => [form, index + 1] as const),
        ),
    ).filter(([form]) => form !== "jui"),
  );
  return numbers.get(word) ?? numbers.get(word.normalize("NFD").replace(/\p{M}/gu, ""));
}
