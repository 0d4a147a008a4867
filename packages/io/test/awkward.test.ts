// Kinds of export that put something in the way: other shapes of what the fixtures show.
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { readRows } from "../src/rows";
import { fixture, read, seriesOf, valuesOf, workbook } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");
const ROWS = "2024-01-01,4 / 2024-01-02,6 / 2024-01-03,5";
const day = (index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString().slice(0, 10);

test.each([
  ["labelled rows below the header", `date,n / ID,1234 / Base year,2015 / ${ROWS}`],
  ["a live row at the end", `date,n / ${ROWS} / 15:59 ET,9`],
  ["a footnote that starts with a quote", `date,n / ${ROWS} /  / "Net" means after tax / Source: "Ledger"`],
  ["a title that starts with a quote", `"Net" sales / date,n / ${ROWS}`],
  ["quotes within a quoted footnote", `date,n / ${ROWS} / "See "Methods", page 4."`],
  ["a footnote that is not closed", `date,n / ${ROWS} /  / "Note: 12 inch / `],
  ["a footnote of two lines", `date,n / ${ROWS} / "Note: see / <a href="x">this</a> page." / `],
  ["inch marks in the rows", `date,n,remark / ${ROWS.replaceAll(/(,\d)/g, '$1,"12" pipe"')}`],
])("%s", async (_, file) => {
  expect(await seriesOf(lines(file))).toEqual([{ id: "", times: [0, 1, 2].map(day), values: [4, 6, 5] }]);
});

test("a quote that is left open swallows no rows", async () => {
  const file = lines('date,n,note / 2024-01-01,4,"open / 2024-01-02,6,"shut" / 2024-01-03,5,');
  await expect(read(file)).rejects.toThrow("In row 2, the quote");
});

describe("columns lined up with spaces", () => {
  test("may have blank cells, and spaces in names and headings", async () => {
    const file = `Sales by city, in thousands
City name      Date          Returns    Net sales
New York       2024-01-01          3         1204
New York       2024-01-02                     980
New York       2024-01-03          1         1010
Rio de Janeiro 2024-01-01                      77
Rio de Janeiro 2024-01-02         12           81
Rio de Janeiro 2024-01-03          2           64
`;
    const found = await seriesOf(file, { value: "Net sales" });
    expect(found.map(({ id, values }) => [id, ...values])).toEqual([
      ["New York", 1204, 980, 1010],
      ["Rio de Janeiro", 77, 81, 64],
    ]);
    expect(await valuesOf(file, { value: "Returns" })).toEqual([3, null, 1]);
  });

  test("may have times of day, and decimal commas", async () => {
    const file = lines(
      "timestamp           load / 2024-01-01 10:00     1,5 / 2024-01-01 11:00    12,0 / 2024-01-01 12:00     3,5",
    );
    expect(await seriesOf(file)).toMatchObject([
      { times: { 2: "2024-01-01T12:00:00" }, values: [1.5, 12, 3.5] },
    ]);
  });
});

describe("a point before three digits", () => {
  const table = (dates, unit, more = "") =>
    [
      "Tag\tUmsatz\tQuote",
      ...[31, 32, 33].map((amount, at) => `${dates(13 + at)}\t${amount}.250${unit}\t${more}`),
    ].join("\n");
  const [dotted, iso] = [(date) => `${date}.01.2024`, (date) => `2024-01-${date}`];

  test.each([
    ["beside dotted dates, in kroner", table(dotted, " kr"), 31_250],
    ["beside a column with decimal commas", table(iso, "", "0,5"), 31_250],
    ["in francs", table(dotted, " CHF"), 31.25],
    ["with no other sign", table(iso, ""), 31.25],
  ])("%s", async (_, file, first) => {
    expect((await valuesOf(file, { value: "Umsatz" }))[0]).toBe(first);
  });

  test.each([table(dotted, ""), table(iso, " €")])("with one sign alone needs `decimal`", async (file) => {
    await expect(read(file)).rejects.toThrow('`decimal: ","`');
  });
});

test("an index whose series start at different dates is no table of data", async () => {
  const starts = [
    "1982-04-01",
    "1982-04-01",
    "1990-07-01",
    "2001-01-01",
    "2003-11-01",
    "2015-02-01",
    "2019-06-01",
  ];
  const Contents = [
    ["Series", "First", "Rows"],
    ...starts.map((date, at) => [`S${at}`, new Date(date), 90 - at]),
  ];
  const Data = [["date", "n"], ...[4, 6, 5, 7, 3, 8].map((n, at) => [new Date(day(at)), n])];
  expect(await valuesOf(workbook({ Contents, Data }))).toEqual([4, 6, 5, 7, 3, 8]);
});

test("an empty column of sales is refused, and nothing else is offered in its place", async () => {
  const rows = (flag) => [0, 1, 2].map((at) => `${day(at)},${flag(at)}`).join("\n");
  await expect(read(`date,promotion,sales\n${rows((at) => `${at % 2},`)}`)).rejects.toThrow(
    '"sales" has no value',
  );
  await expect(read(`date,sales\n${rows(() => "")}`)).rejects.toThrow(/^(?!.*"count").*no column of numbers/);
});

test("pandas' attrs may hold NaN anywhere", async () => {
  const value =
    '{"columns": [], "attributes": {"range": [NaN, -Infinity], "note": "a: NaN, \\"b\\"", "x":NaN}}';
  const columnData = [{ name: "y", data: [1.5, 2.5] }];
  expect(await valuesOf(parquetWriteBuffer({ columnData, kvMetadata: [{ key: "pandas", value }] }))).toEqual([
    1.5, 2.5,
  ]);
});

test.each([
  ["days without a year, newest first", "3-Jan,4 / 2-Jan,6 / 1-Jan,5"],
  ["days without a year, with a gap", "1-Jan,4 / 2-Jan,6 / 9-Jan,5"],
  ["a mistyped date, newest first", "2024-01-04,4 / 2024-01-33,6 / 2024-01-02,5 / 2024-01-01,5"],
])("%s are not offered to be taken in order", async (_, rows) => {
  const refusal = await read(lines(`date,n / ${rows}`)).catch((error) => error.message);
  expect(refusal).toMatch(/row \d/);
  expect(refusal).not.toContain("none");
});

test("rows that are taken in order get a note if their dates run backwards", async () => {
  const notesOf = async (rows) => (await read(`date,n\n${rows.join("\n")}`, { time: "none" })).notes.join();
  expect(await notesOf(ROWS.split(" / ").reverse())).toContain("newest to oldest");
  expect(await notesOf(ROWS.split(" / "))).not.toContain("newest to oldest");
});

describe("blank cells at the end of one series of several", () => {
  const futures = (dataset) => Array.from({ length: dataset.size }, (_, index) => dataset.get(index).future);
  const long = (lastValues, lastRows, options?) => {
    const rows = lastValues.flatMap((last, shop) =>
      Array.from({ length: lastRows[shop] + 1 }, (_, at) => ({
        shop: `s${shop}`,
        date: day(at),
        sales: at <= last ? 5 : null,
      })),
    );
    return futures(readRows(rows, options));
  };

  test.each([
    ["sold-out-last-week.csv", ["2025-03-01", undefined], [false, false]],
    ["costs-ended-column.csv", [undefined, "2025-03-01", undefined, undefined], [false, true, false, false]],
    ["rates-ended-column.csv", [undefined, "2024-06-17", undefined], [false, true, false]],
  ])("are over in %s", async (name, starts, ended) => {
    const dataset = await read(fixture(name));
    expect(futures(dataset).map(({ from }) => from)).toEqual(starts);
    expect(starts.map((_, index) => dataset.hasEnded(index))).toEqual(ended);
  });

  test("do not end a product that has been away as long before", () => {
    const rows = Array.from({ length: 680 }, (_, at) => ({
      date: day(at),
      tea: 5,
      ice: at % 365 < 200 ? 9 : null,
    }));
    expect([readRows(rows).hasEnded(1), readRows(rows.slice(365)).hasEnded(1)]).toEqual([false, true]);
  });

  test("make no regressor of a column with a like name", () => {
    const rows = Array.from({ length: 30 }, (_, at) => ({
      date: day(at),
      northSales: at < 25 ? at : null,
      southSales: 5,
    }));
    expect(futures(readRows(rows))).toEqual([{ rows: 5, from: day(30) }, { rows: 0 }]);
  });

  test("are still to come in a monthly column beside days", () => {
    const rows = Array.from({ length: 200 }, (_, at) => ({
      date: day(at),
      a: at,
      b: day(at).endsWith("01") && at < 170 ? at : null,
    }));
    expect(futures(readRows(rows))[1]).toEqual({ rows: 1 });
  });

  test("are over only as far as the others have values", () => {
    expect(long([30, 27], [35, 35])).toEqual([{ rows: 5 }, { rows: 8, from: day(31) }]);
  });

  test("leave out the unfinished period, with which the others' forecasts start", () => {
    expect(long([58, 41], [58, 58], { every: "week" })).toEqual([{ rows: 0 }, { rows: 3, from: day(56) }]);
  });

  test("are future rows where each series keeps its own time", () => {
    expect(long([30, 20], [35, 25])).toEqual([{ rows: 5 }, { rows: 5 }]);
  });
});
