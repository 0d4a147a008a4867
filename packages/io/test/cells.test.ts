import { describe, expect, test } from "vitest";
import { delimited, read, seriesOf, valuesOf } from "./support";

const column = (cells, delimiter = ";") =>
  delimited([["date", "sales"], ...cells.map((cell, row) => [`2024-01-${10 + row}`, cell])], delimiter);
const dated = (times, name = "when") =>
  delimited([[name, "y"], ...times.map((time, row) => [time, 7 + (row % 3)])]);
const timesOf = async (times, name?, options?) => (await seriesOf(dated(times, name), options))[0].times;

describe("numbers", () => {
  test.each([
    [["1.234", "2,5"], ";", [1234, 2.5]],
    [["1,234", "2.5"], ";", [1234, 2.5]],
    [["1.234", "987"], ";", [1234, 987]],
    [["1,234", "987"], "\t", [1234, 987]],
    [["1.234", "2.345"], ",", [1.234, 2.345]],
    [["1.125", "2"], ",", [1.125, 2]],
    [["1,234", "2,345"], ",", [1234, 2345]],
    [["0,125", "2,345"], ",", [0.125, 2.345]],
    [["$1,234", "$2,345"], "\t", [1234, 2345]],
    [["12,34,567.5", "1 234", "1'234"], ";", [1234567.5, 1234, 1234]],
    [
      ["(5)", "($6.50)", "$(7)", "-$8", "$-9", "10-", "−11", "+12", "１３"],
      ";",
      [-5, -6.5, -7, -8, -9, -10, -11, 12, 13],
    ],
    [["EUR 5", "6,5 EUR"], ";", [5, 6.5]],
    [["1.1%", "0", "-7 %"], ";", [0.011, 0, -0.07]],
    [["1,5E+03", ",5"], ";", [1500, 0.5]],
    [
      ["1", "NA", "n/a", "#N/A", "NaN", "null", "-", "", "..", "#DIV/0!", "None", "2"],
      ";",
      [1, ...Array(10).fill(null), 2],
    ],
  ])("%j between %j", async (cells, delimiter, expected) => {
    expect(await valuesOf(column(cells, delimiter))).toEqual(expected);
  });

  test("three digits after every mark need `decimal`, unless another column settles it", async () => {
    await expect(read(column(["1.234", "2.345"]))).rejects.toThrow(
      /"1.234" \(row 2, column "sales"\).*`decimal: /,
    );
    expect(await valuesOf(column(["1.234", "2.345"]), { decimal: "," })).toEqual([1234, 2345]);
    expect(await valuesOf("date;a;b\n2024-01-01;1.234;0,5\n2024-01-02;2.345;1,5")).toEqual([1234, 2345]);
  });

  test.each([
    [["1.5", "2,5"], /decimal point in "1.5" \(row 2.*decimal comma in "2,5" \(row 3/],
    [["$1", "€2"], /different units/],
    [["5%", "6"], /different units/],
    [["1", "about 2", "3"], /"about 2" \(row 3, column "sales"\) is not a finite number/],
    [["1", "1e999", "3"], /"1e999" \(row 3/],
    [["1", "2", "Infinity"], /"Infinity" \(row 4/],
    [["1", "2m", "3"], /"2m"/],
  ])("%j is refused", async (cells, message) => {
    await expect(read(column(cells))).rejects.toThrow(message);
  });

  test("`missing` adds spellings", async () => {
    expect(await valuesOf(column(["1", "-999.0", "closed", "2"]), { missing: "-999,closed" })).toEqual([
      1,
      null,
      null,
      2,
    ]);
  });
});

describe("times", () => {
  test.each([
    ["2023-Q4|2024Q1|Q2 2024|3Q24|Q4-24", "2023-10-01|2024-01-01|2024-04-01|2024-07-01|2024-10-01"],
    ["2020-W52|2020W53|2021-W01-1|KW 2 2021", "2020-12-21|2020-12-28|2021-01-04|2021-01-11"],
    [
      "Nov-23|Dec 2023|2024-01|2024M02|03/2024|2024年4月|mai 2024",
      "2023-11-01|2023-12-01|2024-01-01|2024-02-01|2024-03-01|2024-04-01|2024-05-01",
    ],
    [
      "Mon, 1st Jan 2024|Tuesday, January 2, 2024|3 de enero de 2024|2024/1/4|45296|2024.01.06",
      "2024-01-01|2024-01-02|2024-01-03|2024-01-04|2024-01-05|2024-01-06",
    ],
    [
      "1/31/2024 11:00 PM|2/1/2024 12:00 AM|2/1/2024 1 am",
      "2024-01-31T23:00:00|2024-02-01T00:00:00|2024-02-01T01:00:00",
    ],
    ["2024-01-31 23:00|2024-01-31 24:00", "2024-01-31T23:00:00|2024-02-01T00:00:00"],
    [
      "2024-11-03 01:00 EDT|2024-11-03 01:00:00-05|Sun Nov 03 2024 02:00:00 GMT-0500 (Eastern)",
      "2024-11-03T00:00:00-05:00|2024-11-03T01:00:00-05:00|2024-11-03T02:00:00-05:00",
    ],
    ["2021|2022|2023", "2021-01-01|2022-01-01|2023-01-01"],
    ["202311|202312|202401", "2023-11-01|2023-12-01|2024-01-01"],
    ["1949.833|1949.917|1950", "1949-11-01|1949-12-01|1950-01-01"],
    ["45292.25|45292.291667|45292.333333", "2024-01-01T06:00:00|2024-01-01T07:00:00|2024-01-01T08:00:00"],
    ["1704070800|1704074400|1704078000", "2024-01-01T01:00:00Z|2024-01-01T02:00:00Z|2024-01-01T03:00:00Z"],
    ["1704067200000000000|1704153600000000000", "2024-01-01|2024-01-02"],
    ["01.02.2024|01.03.2024", "2024-02-01|2024-03-01"],
    ["24/01/30|24/01/31|24/02/01|24/02/02", "2024-01-30|2024-01-31|2024-02-01|2024-02-02"],
    ["Dec-44|Jan-45|Feb-45|Mar-45", "2044-12-01|2045-01-01|2045-02-01|2045-03-01"],
    ["Dec-45|Jan-46", "1945-12-01|1946-01-01"],
    ["2024-01-30T15:00:00Z|2024-02-28T15:00:00Z|2024-03-30T15:00:00Z", "2024-01-31|2024-02-29|2024-03-31"],
    ["2024-03-29T23:00:00Z|2024-03-30T23:00:00Z|2024-03-31T22:00:00Z", "2024-03-30|2024-03-31|2024-04-01"],
  ])("%s", async (times, expected) => {
    expect(await timesOf(times.split("|"), "date")).toEqual(expected.split("|"));
  });

  test("whole numbers stay whole numbers, with their step and their gaps", async () => {
    expect(await seriesOf(dated([2000, 2005, 2015], "ds"))).toEqual([
      { id: "", times: [2000, 2005, 2010, 2015], values: [7, 8, null, 9] },
    ]);
    expect(await timesOf([45292, 45293], "ds", { timeUnit: "step" })).toEqual([45292, 45293]);
  });

  test("an order that nothing settles needs `dateOrder`", async () => {
    const times = ["01/02/2024", "01/03/2024", "01/04/2024"];
    await expect(timesOf(times)).rejects.toThrow(/"01\/02\/2024" \(row 2, column "when"\).*`dateOrder: /);
    expect(await timesOf(times, "when", { dateOrder: "dmy" })).toEqual([
      "2024-02-01",
      "2024-03-01",
      "2024-04-01",
    ]);
    expect(await timesOf(times, "when", { dateOrder: "mdy" })).toEqual([
      "2024-01-02",
      "2024-01-03",
      "2024-01-04",
    ]);
  });

  test.each([
    ["13/01/2024|01/14/2024", /has the day first.*has the month first/],
    ["2024-01-01|2024-01-02|2024-13-03", /"2024-13-03" \(row 4, column "when"\) is not a date/],
    ["2024-02-30|2024-03-01|2024-03-02", /"2024-02-30" \(row 2/],
    ["2024-01-01|soon|2024-01-03|2024-01-04", /"soon" \(row 3/],
    ["2024-01-01|2024-01-02|2024-01-03|", /"" \(row 5/],
    ["2021-W52|2021-W53", /"2021-W53"/],
    ["1-Jan|2-Jan|3-Jan", /has no year/],
    ["2024-01-01|2024-01-02|2024-01-02", /"2024-01-02" \(row 4.*`id`.*`aggregate/],
    ["2024-01-01|2024-01-02|2042-01-03|2024-01-04|2024-01-05|2024-01-06", /"2042-01-03" \(row 4.*mistyped/],
  ])("%s is refused", async (times, message) => {
    await expect(timesOf(times.split("|"))).rejects.toThrow(message);
  });

  test("the hour that comes twice in local time is reported", async () => {
    const dataset = await read(dated([0, 1, 1, 2].map((hour) => `2024-11-03 0${hour}:00`)));
    expect([...dataset.get(0).series.values]).toEqual([7, 9, 7]);
    expect(dataset.get(0).warnings).toEqual([expect.stringContaining("2024-11-03T01:00:00 occurs twice")]);
    await expect(timesOf([0, 1, 1, 2].map((hour) => `2024-11-04 0${hour}:00`))).rejects.toThrow(
      /more than once/,
    );
  });
});
