import { describe, expect, test } from "vitest";
import { read, seriesOf, valuesOf } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");
const panel = (header, ids, days = 4) =>
  [
    header,
    ...ids.flatMap((id) => Array.from({ length: days }, (_, day) => `${id},2024-01-0${day + 1},${10 + day}`)),
  ].join("\n");

describe("columns", () => {
  test.each([
    [panel("sku,day,n", ["007", "7", "NA", "1.50"]), ["007", "7", "NA", "1.50"]],
    [panel("branch,day,n", ["12", "13"]), ["12", "13"]],
    [panel("store,item,date,sales", ["1,1", "1,2", "2,1"]), ["1 / 1", "1 / 2", "2 / 1"]],
    [panel("unique_id,ds,y", ['="007"', '"a, ""b""\nc"']), ["007", 'a, "b"\nc']],
    [panel("store,date,sales", ["North"]), ["North"]],
    [panel("currency,date,sales", ["USD"]), [""]],
    [lines("id,date,sales / 1,2024-01-01,5 / 2,2024-01-02,7 / 3,2024-01-03,4"), [""]],
    [
      lines(
        "who,date,n / A,2024-01-01,1 / ,2024-01-02,2 / ,2024-01-03,2 / B,2024-01-01,3 / ,2024-01-02,4 / ,2024-01-03,2",
      ),
      ["A", "B"],
    ],
    [lines("unique_id,ds,y / é,1,1 / e\u0301,2,2"), ["é"]],
    [lines("A,1,5 / A,2,9 / A,3,4 / A,4,4 / B,1,6 / B,2,1 / B,3,7 / B,4,2"), ["A", "B"]],
    [lines("date,1001,1002 / 2024-01-01,1,2 / 2024-01-02,3,4"), ["1001", "1002"]],
    [lines("north,south / 10,5 / 20,7 / 30,6 / 40,9"), ["north", "south"]],
    [lines("Country,2020,2021,2022 / Chad,1,2,3 / Peru,4,5,6 / Total,5,7,9"), ["Chad", "Peru"]],
    [lines("date,a,a / 2024-01-01,1,2 / 2024-01-02,3,4"), ["a", "a (2)"]],
  ])("the ids of table %#", async (file, ids) => {
    expect((await seriesOf(file)).map(({ id }) => id)).toEqual(ids);
  });

  test("options name columns in any case, by position, or as a list", async () => {
    const file = lines(
      "Shop,When,A,B / x,2024-01-01,1,2 / x,2024-01-02,3,4 / y,2024-01-01,5,6 / y,2024-01-02,7,8",
    );
    await expect(read(file)).rejects.toThrow(/"A", "B".*`value`/);
    expect(await valuesOf(file, { id: "shop", time: "2", value: "b" })).toEqual([2, 4]);
    expect((await seriesOf(file, { value: "A,B" })).map(({ id }) => id)).toEqual([
      "x / A",
      "x / B",
      "y / A",
      "y / B",
    ]);
    expect(await valuesOf(file, { id: "none", time: "none", value: "A" })).toEqual([1, 3, 5, 7]);
    await expect(read(file, { value: "C" })).rejects.toThrow(/`value` names "C".*"Shop", "When"/);
    await expect(read(file, { valeu: "A" })).rejects.toMatchObject({ code: "UNKNOWN_OPTION" });
  });

  test.each([
    [
      "Year,Jan,Feb,Mar,Apr,Total / 2023,1,2,3,4,10",
      ["2023-01-01", "2023-02-01", "2023-03-01", "2023-04-01"],
    ],
    ["year,quarter,n / 2023,4,1 / 2024,1,2 / ,2,3", ["2023-10-01", "2024-01-01", "2024-04-01"]],
    ["Year,Month,n / 2023,December,1 / 2024,January,5", ["2023-12-01", "2024-01-01"]],
    ["Date,Time,n / 31/01/2024,23:00,1 / 31/01/2024,23:30,5", ["2024-01-31T23:00:00", "2024-01-31T23:30:00"]],
    ["launched,ds,y / 2020-01-01,1,5 / 2020-02-01,2,6", [1, 2]],
    ["ds,y / 20000,5 / 20001,6", [20000, 20001]],
    ["updated,year,n / 2024-05-01,2022,5 / 2024-05-01,2023,6", ["2022-01-01", "2023-01-01"]],
    ["month,n / Jan,1 / Feb,5", [1, 2]],
    ["1,112 / 2,118 / 3,132", [1, 2, 3]],
  ])("the times of %s", async (file, times) => {
    expect((await seriesOf(lines(file)))[0].times).toEqual(times);
  });
});

test("a clean file has nothing to report but its columns", async () => {
  expect((await read("month,y\n2024-01-01,5\n")).notes).toEqual([
    'Took times from "month"; values from "y".',
  ]);
});

describe("future rows", () => {
  const file = lines(
    "date,price,sales,offer / 2024-01-04,2.5,,tv / 2024-01-01,1.5,10,none / 2024-01-02,1.5,11,tv / 2024-01-03,2,,none",
  );

  test("make regressors of the numbers that fill them", async () => {
    const { series, future } = (await read(file)).get(0);
    expect(series).toMatchObject({
      values: Float64Array.of(10, 11),
      regressors: { price: Float64Array.of(1.5, 1.5) },
    });
    expect(future).toEqual({ rows: 2, regressors: { price: Float64Array.of(2, 2.5) } });
  });

  test("keep text as text", async () => {
    const { future } = (await read(file, { regressors: ["offer", "price"] })).get(0);
    expect(future.regressors.offer).toEqual(["none", "tv"]);
    expect((await read(file, { regressors: "none" })).get(0).future).toEqual({ rows: 2 });
  });
});

describe("rows that are not data", () => {
  test("are skipped and reported", async () => {
    const file = lines(
      "Sales report /  / date,n / 2024-01-01,1 / 2024-01-02,2 / Subtotal,3 /  / 2024-01-03,4 / ,7 / * estimated",
    );
    expect(await valuesOf(file)).toEqual([1, 2, 4]);
    expect((await read(file)).notes.join(" ")).toMatch(
      /"Sales report".*row 6.*"Subtotal 3".*row 9.*row 10.*1 empty row/,
    );
  });

  test.each([
    "date,n / 2024-01-01,1 / 2024-01-02,2 / Rows: 2,2",
    "date,n / 2024-01-01,1 / 2024-01-02,2 / 2024 YTD,3",
    "# units: kg, net / unique_id,ds,y / a,2024-01-01,1 / a,2024-01-02,2 /  / Exported,2024-05-01,",
    "unique_id,ds,y / a,1,1 / a,2,2 / a Total,,3 / Total,3,3",
  ])("%s has two values", async (file) => {
    expect(await seriesOf(lines(file))).toMatchObject([{ values: [1, 2] }]);
  });

  test.each([
    ['"1,234" / "2,345"', [1234, 2345]],
    ["5 / 7 /  / 6", [5, 7, null, 6]],
    ["5 /  / 7 /  / 6", [5, 7, 6]],
    ["Title / sales / 5 / 7 / NA / 6 / Source: us", [5, 7, null, 6]],
    ["5 / 7 / 6 / 5 / 7 / 6 / 36", [5, 7, 6, 5, 7, 6]],
    ["0 / 5 / 0 / 5", [0, 5, 0, 5]],
    ["42", [42]],
  ])("in the bare column %s", async (file, values) => {
    expect(await valuesOf(lines(file))).toEqual(values);
  });

  test.each([
    ["date,n / 2024-01-01,987 / 2024-01-02,1,234", /Row 3 has more cells .* at "234"/],
    ["2024-01-01,987 / 2024-01-02,1,234", /Row 2 has more cells .* at "234"/],
    ["id,date,n / a,2024-01-01,1 / b, c,2024-01-01,2 / a,2024-01-02,3", /Row 3 has more cells .* at "2"/],
    ["id,date,n / a,2024-01-01,1 / a,2024-01-02,3 / b, c,2024-01-01,2", /Row 4 has more cells .* at "2"/],
    ['date,n / 2024-01-01,"1 / 2024-01-02,2', /row 2, the quote/],
    ["month,n / Dec 2023,1 / Jan 2024,2 / Febuary 2024,4", /"Febuary 2024"/],
    ["date,n,note / 2024-01-01,1, / 2024-01-02,2,x / 2024-01-02,3, / 2024-01-03,3,", /more than once/],
    ["date,n", /no rows of data/],
    ["date,n / 2024-01-01, / 2024-01-02,", /no column of numbers/],
    ["date / 2024-01-01 / 2024-01-02", /no column of numbers/],
    ["", /empty/],
  ])("%s is refused", async (file, message) => {
    await expect(read(lines(file))).rejects.toThrow(message);
  });
});

test("a long, even series has every row in its place", async () => {
  const minutes = Array.from({ length: 1500 }, (_, row) => new Date(60_000 * row).toISOString().slice(0, 19));
  const [{ times, values }] = await seriesOf(minutes.map((time, row) => `${time},${row % 7}`).join("\n"));
  expect([times, values]).toEqual([minutes, minutes.map((_, row) => row % 7)]);
});

describe("many series", () => {
  test.each([
    ["b,2024-01-01,\nb,2024-01-02,NA", /no value/],
    ["b,2024-01-01,1\nb,2024-01-01,2", /more than once/],
    ["b,2024-01-01,1\nb,2024-01-02,oops", /"oops" \(row 11/],
    ["b,2024-01-01,1\nb,2024-01-32,2", /"2024-01-32" \(row 11/],
  ])("a fault fails its series alone (%#)", async (rows, message) => {
    const dataset = await read(`${panel("shop,date,n", ["a", "c"])}\n${rows}`);
    expect([dataset.size, dataset.id(2), dataset.get(1).series.values.length]).toEqual([3, "b", 4]);
    expect(() => dataset.get(2)).toThrow(message);
  });

  test("a short or sparse series takes the table's frequency, and a clear one keeps its own", async () => {
    const weekly = [1, 8, 15, 22].map((day) => `w,2024-01-${String(day).padStart(2, "0")},1`).join("\n");
    const dataset = await read(
      `${panel("unique_id,ds,y", ["a"], 9)}\nb,2024-01-02,1\nb,2024-01-04,2\nc,2024-01-01,1\n${weekly}`,
    );
    expect([1, 2, 3].map((index) => dataset.get(index).series.calendar)).toEqual([
      { start: "2024-01-02", unit: "day", step: 1 },
      { start: "2024-01-01", unit: "day", step: 1 },
      { start: "2024-01-01", unit: "week", step: 1 },
    ]);
  });

  test("ids that look alike are pointed out", async () => {
    expect((await read(panel("unique_id,ds,y", ["North", "north"]))).notes.join()).toContain("look alike");
  });
});

describe("transactions", () => {
  const file = lines(
    "when,customer,amount / 2024-01-29 09:12,ann,1 / 2024-01-29 17:40,bob,2 / 2024-01-31 08:00,cy,4 / 2024-02-05 23:59,ann,8 / 2024-02-05 23:59,di,16",
  );

  test("are refused with the flags that combine them", async () => {
    await expect(read(file)).rejects.toThrow(/2024-02-05 23:59.*`id`.*`every/);
  });

  test.each([
    [{ every: "day" }, "2024-01-29", [3, 0, 4, 0, 0, 0, 0, 24]],
    [{ every: "day", aggregate: "mean" }, "2024-01-29", [1.5, null, 4, null, null, null, null, 12]],
    [{ every: "week" }, "2024-01-29", [7, 24]],
    [{ every: "month", aggregate: "sum" }, "2024-01-01", [7, 24]],
    [{ every: "quarter", aggregate: "mean" }, "2024-01-01", [6.2]],
  ])("%j", async (options, start, values) => {
    const [series] = await seriesOf(file, options);
    expect([series.times[0], series.values]).toEqual([start, values]);
  });

  test("`aggregate` alone combines rows that share a time", async () => {
    expect(await valuesOf(lines("ds,y / 1,1 / 2,2 / 2,4"), { aggregate: "mean" })).toEqual([1, 3]);
  });

  test("a period that the rows only start is pointed out", async () => {
    const { warnings } = (await read(panel("id,date,n", ["a"], 9), { every: "week" })).get(0);
    expect(warnings).toEqual([expect.stringContaining("part of the last week")]);
  });

  test("hours with offsets stay apart when clocks go back", async () => {
    const hours = lines(
      "t,n / 2024-11-03T01:10-04:00,1 / 2024-11-03T01:20-05:00,2 / 2024-11-03T01:40-05:00,4",
    );
    expect(await valuesOf(hours, { every: "hour" })).toEqual([1, 6]);
  });
});
