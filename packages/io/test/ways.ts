// Ways to save a table again, as people, Windows and spreadsheets would.
import { gzipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { bytesOf, delimited, serialOf, workbook } from "./support";

const ENGLISH = "January February March April May June July August September October November December".split(
  " ",
);
const GERMAN = "Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.".split(" ");

const change = (rows, fromEnd, write) =>
  rows.map((row, index) => (index === 0 ? row : row.with(row.length - fromEnd, write(row.at(-fromEnd)))));
const values = (rows, write) => change(rows, 1, (cell) => write(Number(cell)));
const dates = (rows, write) => change(rows, 2, (cell) => write(...cell.split("-"), cell));
export const localized = (locale, options?) => new Intl.NumberFormat(locale, options).format;
const typed = (rows) =>
  values(
    dates(rows, (_y, _m, _d, date) => new Date(date)),
    Number,
  );
const records = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
const columns = ([header, ...rows]) => header.map((name, index) => [name, rows.map((row) => row[index])]);
const utf16 = (text) => Buffer.from(text, "utf16le");
const total = (rows) =>
  rows[0].map((_, index) => (index === 0 ? "Total" : index < rows[0].length - 1 ? "" : 99_999));
const withinSeries = (rows, compare) => {
  const ids = [...new Set(rows.map((row) => row.at(-3)))];
  return [
    rows[0],
    ...rows.slice(1).sort((a, b) => ids.indexOf(a.at(-3)) - ids.indexOf(b.at(-3)) || compare(a, b)),
  ];
};

export const WAYS = {
  "a byte-order mark": (rows) => `\ufeff${delimited(rows)}`,
  "Excel's Unicode text": (rows) => utf16(`\ufeff${delimited(rows, "\t", "\r\n")}`),
  "UTF-16 without a mark": (rows) => utf16(delimited(rows)),
  "big-endian UTF-16": (rows) => utf16(`\ufeff${delimited(rows)}`).swap16(),
  "Windows-1252 with euros": (rows) =>
    Buffer.from(
      delimited(
        values(rows, (value) => `${localized("de", { minimumFractionDigits: 2 })(value)} \x80`),
        ";",
      ),
      "latin1",
    ),
  pipes: (rows) => delimited(rows, "|"),
  "old Mac line ends": (rows) => delimited(rows, ",", "\r"),
  "mixed line ends": (rows) => rows.map((row, index) => row + ["\n", "\r\n", "\r"][index % 3]).join(""),
  "a sep= line": (rows) => `sep=;\r\n${delimited(rows, ";")}`,
  "quotes and spaces": (rows) => rows.map((row) => row.map((cell) => `"${cell}"`).join(", ")).join("\n"),
  "a title": (rows) => `Monthly report, final\nExported,2024-05-01\n\n${delimited(rows)}`,
  "a padded title": (rows) => delimited([["Report", ...rows[0].slice(1).fill("")], ...rows]),
  "no header": (rows) => delimited(rows.slice(1)),
  "no header, with decimal commas": (rows) =>
    delimited(values(rows, (value) => value.toFixed(1).replace(".", ",")).slice(1), ";"),
  "a row of units": (rows) =>
    delimited(
      rows.toSpliced(
        1,
        0,
        rows[0].map(() => "(unit)"),
      ),
    ),
  "empty rows": (rows) =>
    delimited(rows.flatMap((row, index) => (index % 9 ? [row] : [row, [], row.map(() => "")]))),
  "a repeated header": (rows) => delimited(rows.toSpliced(30, 0, rows[0])),
  "a total and footnotes": (rows) =>
    `${delimited([...rows, total(rows)])}\nSource: BLS, NOAA, 2024\n1) provisional\n`,
  "capitals in the header": (rows) =>
    delimited(
      rows.with(
        0,
        rows[0].map((name) => `${name.toUpperCase()} `),
      ),
    ),
  "columns in reverse": (rows) => delimited(rows.map((row) => row.toReversed())),
  "pandas' index": (rows) => delimited(rows.map((row, index) => [index ? index - 1 : "", ...row])),
  "R's write.table": (rows) =>
    rows.map((row, index) => (index ? [index, ...row] : row).map((cell) => `"${cell}"`).join(" ")).join("\n"),
  "a Markdown table": (rows) =>
    rows
      .toSpliced(
        1,
        0,
        rows[0].map(() => "---"),
      )
      .map((row) => `| ${row.join(" | ")} |\n`)
      .join(""),
  "newest first": (rows) => delimited(withinSeries(rows, (a, b) => b.at(-2).localeCompare(a.at(-2)))),
  unsorted: (rows) => delimited(withinSeries(rows, (a, b) => a.at(-1) - b.at(-1))),
  interleaved: (rows) =>
    delimited([rows[0], ...rows.slice(1).sort((a, b) => a.at(-2).localeCompare(b.at(-2)))]),
  "German numbers": (rows) => delimited(values(rows, localized("de")), ";"),
  "French numbers": (rows) => delimited(values(rows, localized("fr")), ";"),
  "Swiss numbers": (rows) => delimited(values(rows, localized("de-CH")), ";"),
  "English thousands": (rows) => delimited(values(rows, localized("en"))),
  accounting: (rows) =>
    delimited(
      values(rows, (value) =>
        value
          ? localized("en", { style: "currency", currency: "USD", currencySign: "accounting" })(value)
          : " $-  ",
      ),
    ),
  percentages: (rows) => delimited(values(rows, (value) => `${Math.round(value * 100)}%`)),
  exponents: (rows) => delimited(values(rows, (value) => value.toExponential().toUpperCase())),
  "day first": (rows) => delimited(dates(rows, (y, m, d) => `${d}/${m}/${y}`)),
  "month first": (rows) => delimited(dates(rows, (y, m, d) => `${+m}/${+d}/${y} 12:00:00 AM`)),
  "two-digit years": (rows) => delimited(dates(rows, (y, m, d) => `${+m}/${+d}/${y.slice(2)}`)),
  "dotted dates": (rows) =>
    delimited(
      dates(rows, (y, m, d) => `${d}.${m}.${y.slice(2)}`),
      ";",
    ),
  "month names": (rows) => delimited(dates(rows, (y, m, d) => `${ENGLISH[m - 1]} ${+d}, ${y}`)),
  "short month names": (rows) =>
    delimited(dates(rows, (y, m, d) => `${d}-${ENGLISH[m - 1].slice(0, 3)}-${y.slice(2)}`)),
  "German month names": (rows) => delimited(dates(rows, (y, m, d) => `${+d}. ${GERMAN[m - 1]} ${y}`)),
  "dates without separators": (rows) => delimited(dates(rows, (y, m, d) => y + m + d)),
  "midnights in UTC": (rows) => delimited(dates(rows, (y, m, d) => `${y}-${m}-${d}T00:00:00.000Z`)),
  "Excel's day numbers": (rows) => delimited(dates(rows, (_y, _m, _d, date) => serialOf(date))),
  "epoch seconds": (rows) => delimited(dates(rows, (_y, _m, _d, date) => Date.parse(date) / 1000)),
  "epoch milliseconds": (rows) => delimited(dates(rows, (_y, _m, _d, date) => Date.parse(date))),
  "year, month and day apart": (rows) =>
    delimited(
      rows.map((row, index) =>
        row.toSpliced(-2, 1, ...(index ? row.at(-2).split("-").map(Number) : ["Year", "Month", "Day"])),
      ),
    ),
  "times along the header": (rows) => {
    const ids = [...new Set(rows.slice(1).map((row) => row.at(-3)))];
    const line = (id, fromEnd) =>
      rows
        .slice(1)
        .filter((row) => row.at(-3) === id)
        .map((row) => row.at(-fromEnd));
    return delimited([
      [ids[0] ? "id" : "", ...line(ids[0], 2)],
      ...ids.map((id) => [id ?? "", ...line(id, 1)]),
    ]);
  },
  gzip: (rows) => gzipSync(bytesOf(delimited(rows))),
  xlsx: (rows) => workbook({ Data: typed(rows) }),
  "xlsx with a cover, a title and a total": (rows) =>
    workbook({
      About: [["Version", 2]],
      Data: [["Report"], [], ...[...typed(rows), total(rows)].map((row) => [null, ...row])],
    }),
  "xlsx of text": (rows) => workbook({ Data: rows }),
  "xlsx counting from 1904": (rows) => workbook({ Data: typed(rows) }, { epoch1904: true }),
  Parquet: (rows) =>
    parquetWriteBuffer({
      columnData: columns(typed(rows)).map(([name, data]) => ({ name, data })),
      rowGroupSize: 100,
    }),
  "JSON records": (rows) => JSON.stringify(records(values(rows, Number)), null, 2),
  "JSON lines": (rows) =>
    records(typed(rows))
      .map((record) => JSON.stringify(record))
      .join("\r\n"),
  "JSON columns": (rows) => JSON.stringify(Object.fromEntries(columns(values(rows, Number)))),
  "JSON rows under a key": (rows) => JSON.stringify({ meta: { page: 1 }, data: records(rows) }),
  "JSON arrays": (rows) => JSON.stringify(rows),
  "JSON lines of arrays": (rows) => rows.map((row) => JSON.stringify(row)).join("\n"),
  "pandas' JSON": (rows) =>
    JSON.stringify(
      Object.fromEntries(
        columns(typed(rows)).map(([name, cells]) => [name, { ...cells.map((cell) => cell.valueOf()) }]),
      ),
    ),
};
