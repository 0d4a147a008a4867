import { describe, expect, test } from "vitest";
import { readRows } from "../src/rows";
import { outline, read, seriesOf, valuesOf } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");
const range = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);
const two = (number) => String(number).padStart(2, "0");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const WEEKDAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");
const QUARTERS = ["Q1", "Q2", "Q3", "Q4"];
const iso = (hours) => new Date(Date.UTC(2023, 0, 1, hours)).toISOString();

/** A table with a row for each step, whose value is 100.5 and the step's number. */
const long = (header, count, cells) =>
  [header, ...range(count).map((step) => `${cells(step)},${100.5 + step}`)].filter(Boolean).join("\n");

/** A table whose cells count up from 100.5, row by row. */
const grid = (corner, rows, headings) =>
  [
    [corner, ...headings],
    ...rows.map((label, row) => [
      label,
      ...headings.map((_, place) => 100.5 + row * headings.length + place),
    ]),
  ].join("\n");

const counting = (rows, next) => ({ size: 1, id: "", rows, next, last: 99.5 + rows });

describe("a time in several columns", () => {
  const fields = (hours) => iso(hours).split(/\D/).slice(0, 4).map(Number);
  const day = (step) => fields(24 * step).slice(0, 3);
  const date = (days) => iso(24 * days).slice(0, 10);
  test.each([
    ["YEAR,MO,DY,T2M", 400, day, "2024-02-05"],
    ["YEAR,MO,DY,HR,T2M", 100, fields, "2023-01-05T04:00:00"],
    ["YYYY,MM,DD,hh,mm,WSPD", 100, (step) => [...fields(step >> 1), 30 * (step % 2)], "2023-01-03T02:00:00"],
    ["", 400, day, "2024-02-05"],
    ["", 30, (step) => [2020 + Math.floor(step / 12), (step % 12) + 1], "2022-07-01"],
    ["", 70, day, "2023-03-12"],
    [
      "Year,Month,n",
      14,
      (step) => [2023 + Math.floor(step / 12), `${two((step % 12) + 1)}-${MONTHS[step % 12]}`],
      "2024-03-01",
    ],
    ["Year,Date,n", 40, (step) => [2023, `${day(step)[2]}-${MONTHS[day(step)[1] - 1]}`], "2023-02-10"],
    ["day,month,year,n", 40, (step) => day(step).reverse(), "2023-02-10"],
    ["year,day,n", 400, (step) => [2023 + Math.floor(step / 365), (step % 365) + 1], "2024-02-05"],
    ["year,jday,hour,n", 100, (step) => [2023, Math.floor(step / 24) + 1, step % 24], "2023-01-05T04:00:00"],
    ["when,n", 40, (step) => `2023-${String(step + 1).padStart(3, "0")}`, "2023-02-10"],
    ["month,day,n", 40, (step) => [date(step).slice(0, 7), day(step)[2]], "2023-02-10"],
    [
      "date,hour,minute,n",
      100,
      (step) => [date(Math.floor(step / 48)), (step >> 1) % 24, 30 * (step % 2)],
      "2023-01-03T02:00:00",
    ],
    [
      "date,hour,n",
      100,
      (step) => [date(Math.floor(step / 24)).replaceAll("-", ""), step % 24],
      "2023-01-05T04:00:00",
    ],
    [
      "Date,Settlement Period,n",
      100,
      (step) => [date(Math.floor(step / 48)), (step % 48) + 1],
      "2023-01-03T02:00:00",
    ],
    ["date,time,n", 100, (step) => [date(Math.floor(step / 24)), 100 * (step % 24)], "2023-01-05T04:00:00"],
    [
      "date,slot,n",
      100,
      (step) => [date(Math.floor(step / 24)), `${two(step % 24)}:00 - ${two((step + 1) % 24)}:00`],
      "2023-01-05T04:00:00",
    ],
    ["Month,Date,n", 70, (step) => [date(step).slice(0, 7), date(step)], "2023-03-12"],
    ["Shipped,Ordered,n", 20, (step) => [step % 3 ? date(step + 2) : "", date(step)], "2023-01-21"],
    ["Year month,n", 12, (step) => 202301 + step, "2024-01-01"],
    ["at,n", 5, (step) => `2023-01-01 0${step}:00:00 America/New_York`, "2023-01-01T05:00:00"],
  ])("%s (%#)", async (header, rows, cells, next) => {
    expect(await outline(long(header, rows, cells))).toEqual(counting(rows, next));
  });

  test("`time` names parts that have no names", async () => {
    const file = long("a,b,c,d,n", 30, fields);
    expect(await outline(file, { time: "a,b,c,d" })).toEqual(counting(30, "2023-01-02T06:00:00"));
  });

  test("a year's average among its quarters is left out", async () => {
    const file = "year,period,value / 2022,Q03,1 / 2022,Q04,2 / 2022,Q05,9 / 2023,Q01,3";
    expect(await seriesOf(lines(file))).toMatchObject([
      { times: ["2022-07-01", "2022-10-01", "2023-01-01"], values: [1, 2, 3] },
    ]);
  });

  test("short names that count no part of a time stay series", async () => {
    const { chosen } = await read(lines("year,MO,MN,mm / 2020,500,30,1.5 / 2021,510,31,2.5 / 2022,515,33,2"));
    expect(chosen).toMatchObject({ time: ["year"], value: ["MO", "MN", "mm"] });
  });

  test("stores numbered like months stay ids", async () => {
    const file = long("year,store,sales", 36, (step) => [2020 + Math.floor(step / 12), (step % 12) + 1]);
    expect((await read(file)).size).toBe(12);
  });
});

describe("fiscal years", () => {
  const quarters = (year) => (step) => [year(22 + (step >> 2)), `Q${(step % 4) + 1}`];
  const months = (month) => (step) => [2022 + Math.floor(step / 12), month((step + 6) % 12)];
  test.each([
    ["FY,Quarter,n", quarters((year) => `FY20${year}`), "2025-01-01", "2024-07-01"],
    ["Fiscal year,Fiscal quarter,n", quarters((year) => `FY${year}`), "2025-01-01", "2024-07-01"],
    ["Fiscal Year,Qtr,n", quarters((year) => 2000 + year), "2025-01-01", "2024-07-01"],
    ["Year,Quarter,n", quarters((year) => `20${year}/${year + 1}`), "2025-01-01", "2025-07-01"],
    [
      "when,n",
      (step) =>
        quarters((year) => `FY${year}`)(step)
          .reverse()
          .join(" "),
      "2025-01-01",
      "2024-07-01",
    ],
    ["when,n", (step) => `FY${10 + step}`, "2022-01-01", "2021-07-01"],
    ["Fiscal year,Period,n", (step) => [2022, step + 1], "2023-01-01", "2022-07-01"],
  ])("%s (%#)", async (header, cells, next, fromJuly) => {
    expect(await outline(long(header, 12, cells))).toEqual(counting(12, next));
    expect((await read(long(header, 12, cells))).notes.join()).toContain("`fiscalStart`");
    expect(await outline(long(header, 12, cells), { fiscalStart: 7 })).toEqual(counting(12, fromJuly));
  });

  test.each([(month) => MONTHS[month], (month) => month + 1])(
    "the order of the months shows where they start (%#)",
    async (month) => {
      expect(await outline(long("Fiscal year,Month,n", 30, months(month)))).toEqual(
        counting(30, "2024-01-01"),
      );
    },
  );
});

describe("a time over rows and columns", () => {
  const days = ["2023-01-01", "2023-01-02", "2023-01-03"];
  const clocks = range(48).map((slot) => `${two(slot >> 1)}:${slot % 2 ? 30 : "00"}`);
  test.each([
    ["clocks", grid("date", days, clocks), 144, "2023-01-04T00:00:00"],
    ["clocks that end a slot", grid("date", days, [...clocks.slice(1), "00:00"]), 144, "2023-01-04T00:30:00"],
    [
      "opening hours",
      grid("date", days, ["9 AM", "10 AM", "11 AM", "12 PM", "1 PM"]),
      15,
      "2023-01-04T09:00:00",
    ],
    [
      "H1 to H24",
      grid(
        "date",
        days,
        range(24, 1).map((hour) => `H${hour}`),
      ),
      72,
      "2023-01-04T00:00:00",
    ],
    [
      "0000 to 2330",
      grid(
        "date",
        days,
        clocks.map((clock) => clock.replace(":", "")),
      ),
      144,
      "2023-01-04T00:00:00",
    ],
    [
      "00-01 to 23-24",
      grid(
        "date",
        days,
        range(24).map((hour) => `${two(hour)}-${two(hour + 1)}`),
      ),
      72,
      "2023-01-04T00:00:00",
    ],
    ["weekdays", grid("Week starting", ["2023-01-02", "2023-01-09"], WEEKDAYS), 14, "2023-01-16"],
    [
      "weekdays up to a date",
      grid("Week ending", ["15/01/2023", "22/01/2023"], WEEKDAYS.slice(0, 5)),
      10,
      "2023-01-23",
    ],
    [
      "years above quarters",
      `Shop,2022,,,,2023,,,\n${grid("", ["A"], [...QUARTERS, ...QUARTERS])}`,
      8,
      "2024-01-01",
    ],
    ["0 to 23", grid("date", days, range(24)), 72, "2023-01-04T00:00:00"],
    ["1 to 48", grid("date", days, range(48, 1)), 144, "2023-01-04T00:00:00"],
    [
      "hours beside a date in parts",
      grid(
        "year,month,day",
        ["2023,1,1", "2023,1,2"],
        range(24, 1).map((hour) => `h${hour}`),
      ),
      48,
      "2023-01-03T00:00:00",
    ],
    ["days", grid("year,month", ["2022,12", "2023,1"], range(31, 1)), 62, "2023-02-01"],
    ["numbered months", grid("Year", [2021, 2022], range(12, 1)), 24, "2023-01-01"],
    [
      "months from July",
      grid("Year", ["2021/22", "2022/23"], [...MONTHS.slice(6), ...MONTHS.slice(0, 6)]),
      24,
      "2023-07-01",
    ],
    ["months without a year", grid("product", ["Tea"], MONTHS), 12, 13],
  ])("%s along the header", async (_, file, rows, next) => {
    expect(await outline(file)).toMatchObject({ size: 1, rows, next, last: 99.5 + rows });
  });

  test("a row for each month and a column for each year", async () => {
    const [{ times, values }, other] = await seriesOf(grid("Month", MONTHS, [2021, 2022, 2023]));
    expect([other, times[13], values[13], values.length]).toEqual([undefined, "2022-02-01", 104.5, 36]);
  });

  test("a row for each hour and a column for each date", async () => {
    const [{ times, values }] = await seriesOf(grid("Time", clocks, days));
    expect([times[49], values[49], values.length]).toEqual(["2023-01-02T00:30:00", 104.5, 144]);
  });

  test("days that a month lacks are no rows", async () => {
    const file = [`month,${range(31, 1)}`, `2023-02,${range(28, 1)},,,`, `2023-03,${range(31, 29)}`].join(
      "\n",
    );
    expect(await valuesOf(file)).toEqual(range(59, 1));
  });

  test("ids stand beside the dates", async () => {
    const rows = ["A", "B"].flatMap((meter) => days.map((date) => `${meter},${date}`));
    expect(await outline(grid("meter,date", rows, clocks))).toMatchObject({ size: 2, id: "A", rows: 144 });
  });

  test.each([[["H1", "H2", "H3"]], [["0-4", "5-14", "15-24"]], [WEEKDAYS]])(
    "%j beside dates are series",
    async (names) => {
      const file = grid("date", days, names).replaceAll(".5", "");
      expect((await read(file)).chosen.value).toEqual(names);
    },
  );

  test("`time` keeps numbered columns as series", async () => {
    expect((await read(grid("date", days, range(24, 1)), { time: "date" })).size).toBe(24);
  });
});

describe("a series in each row", () => {
  const rows = ["H1,1,2,3,4,5,6,7", "H2,5,6,7,8,,,", "H3,9,8,7,6,5,4,"];
  test.each([`${range(8, 1).map((step) => `V${step}`)}`, `id,${range(7, 1)}`, ""])(
    "under %j",
    async (header) => {
      const dataset = await read(
        [header, ...(header.startsWith("id") ? rows.map((row) => row.replace(/,+$/, "")) : rows)]
          .join("\n")
          .replace(/^\n/, "")
          .replace("H1,1,", "H1,3,"),
      );
      expect([dataset.size, dataset.id(1), [...dataset.get(1).series.values]]).toEqual([
        3,
        "H2",
        [5, 6, 7, 8],
      ]);
      if (!header.startsWith("id")) expect(dataset.get(1).future.rows).toBe(0);
    },
  );

  test("V1 and V2 over dates or numbers are series", async () => {
    expect(
      (
        await read(
          grid(
            "V1",
            ["2023-01", "2023-02"],
            range(7, 2).map((step) => `V${step}`),
          ),
        )
      ).size,
    ).toBe(7);
    expect(
      (
        await read(
          grid(
            "V1",
            [5.5, 7.5],
            range(7, 2).map((step) => `V${step}`),
          ),
        )
      ).size,
    ).toBe(8);
  });
});

describe("a series in a list", () => {
  const stamps = [1_700_000_040, 1_700_000_100, 1_700_000_160];
  const dates = ["2023-01-01", "2023-01-02", "2023-01-03"];
  const each = (record) => ["a", "b"].map(record);
  const pairs = stamps.map((time, step) => [time, `${5 + step}`]);
  const minute = "2023-11-14T22:17:00Z";
  test.each([
    [
      "GluonTS with a frequency",
      each((item_id) => ({ item_id, start: "2023-01-01 00:00:00", freq: "D", target: [5, "NaN", 7] })),
      "2023-01-04",
    ],
    [
      "months",
      each((item_id) => ({ item_id, start: "2023-01", freq: "M", target: [5, 6, 7] })),
      "2023-04-01",
    ],
    ["times beside values", each((id) => ({ id, timestamp: dates, sales: [5, 6, 7] })), "2023-01-04"],
    [
      "a chart's points",
      each((name) => ({ name, data: dates.map((x, step) => ({ x, y: 5 + step })) })),
      "2023-01-04",
    ],
    ["a chart's numbers", { series: each((name) => ({ name, data: [5, 6, 7] })) }, 4],
    ["pairs under names", { a: pairs, b: pairs }, minute],
    [
      "Graphite",
      each((target) => ({ target, datapoints: stamps.map((time, step) => [5 + step, time]) })),
      minute,
    ],
    [
      "InfluxDB",
      {
        results: [
          {
            statement_id: 0,
            series: each((host) => ({
              name: "cpu",
              tags: { host },
              columns: ["time", "mean"],
              values: dates.map((date, step) => [date, 5 + step]),
            })),
          },
        ],
      },
      "2023-01-04",
    ],
    [
      "Prometheus, whose series need not overlap",
      {
        status: "success",
        data: {
          resultType: "matrix",
          result: each((pod, at) => ({
            metric: { job: "web", pod },
            values: pairs.map(([time, value]) => [+time + 600 * at, value]),
          })),
        },
      },
      minute,
    ],
  ])("%s", async (_, document, next) => {
    const { id, ...rest } = await outline(JSON.stringify(document));
    expect([id.replace("cpu / ", ""), rest]).toEqual(["a", { size: 2, rows: 3, next, last: 7 }]);
  });

  test("a cell of a CSV file may hold the list", async () => {
    expect(await seriesOf(lines('id,target / a,"[1.234, nan, 3]" / b,[4. 5.]'))).toMatchObject([
      { id: "a", values: [1.234, null, 3] },
      { id: "b", values: [4, 5] },
    ]);
  });

  test("records without names are numbered, and objects are read alike", () => {
    const dataset = readRows([{ target: [1, 2, 3] }, { target: [4, 5] }]);
    expect([dataset.id(1), [...dataset.get(1).series.values]]).toEqual(["2", [4, 5]]);
  });

  test("a list beside a number is not the series", async () => {
    const records = dates.map((date, step) => ({ date, sales: 5 + step, tills: [1, 2] }));
    expect(await valuesOf(JSON.stringify(records))).toEqual([5, 6, 7]);
  });

  test("the items of orders can be summed", async () => {
    const orders = dates.map((date) => ({ date, items: [{ qty: 1 }, { qty: 2 }] }));
    expect(await seriesOf(JSON.stringify(orders), { every: "day" })).toMatchObject([{ values: [3, 3, 3] }]);
  });

  test.each([
    [{ status: "error", errorType: "bad_data", error: "parse error" }, /query that failed: "parse error"/],
    [{ status: "success", data: { resultType: "matrix", result: [] } }, /matched no series/],
    [
      { status: "success", data: { resultType: "vector", result: [{ metric: {}, value: pairs[0] }] } },
      /query_range/,
    ],
  ])("%j is refused", async (reply, message) => {
    await expect(read(JSON.stringify(reply))).rejects.toThrow(message);
  });

  test("Monash's format may lack dates, and have missing values", async () => {
    const file = "@relation x / @attribute series_name string / @data / T1:1.234,?,3 / T2:4,5";
    expect(await seriesOf(lines(file))).toMatchObject([
      { id: "T1", values: [1.234, null, 3] },
      { values: [4, 5] },
    ]);
  });
});

describe("comment lines", () => {
  const body = "2023-01-01,5 / 2023-01-02,6 / 2023-01-03,7";
  test.each([
    `# one, "two / # 2020,1 / date,n / ${body}`,
    `# date,n / ${body}`,
    `${"# a long notice; 12; 13 / ".repeat(300)}date,n / ${body}`,
    `// made 2024-05-01, by hand /  / // more / date,n / ${body}`,
    "date,n / 2023-01-01,5 / # moved, in 2023, to site 4 / 2023-01-02,6 / #2023-01-02,9 / 2023-01-03,7",
    "% notice of 2024 / % Year Month Anomaly / 2023 1 5.0 / 2023 2 6.0 / 2023 3 7.0",
    "#YY MM DD WSPD / #yr mo dy m/s / 2023 01 01 5 / 2023 01 02 6 / 2023 01 03 7",
    "# sales / 5 / # moved / 6 / 7",
  ])("%#", async (file) => {
    expect(await seriesOf(lines(file))).toMatchObject([{ values: [5, 6, 7] }]);
  });

  test.each([
    ["tag,date,n / #sale,2023-01-01,5 / #new,2023-01-01,1 / #sale,2023-01-02,6 / #new,2023-01-02,2", "#sale"],
    ["#sale,2023-01-01,5 / #sale,2023-01-02,6 / #new,2023-01-01,1 / #new,2023-01-02,2", "#sale"],
    ["measure,2021,2022,2023 / # of visits,4,5,6 / Sales,1,2,3", "# of visits"],
    ["# of visits,date / 5,2023-01-01 / 6,2023-01-02", ""],
  ])("%s has none", async (file, id) => {
    expect(await outline(lines(file))).toMatchObject({ id, last: 6 });
  });

  test("keep the numbers of the rows", async () => {
    const file = lines("# a / # b / date,n / 2023-01-01,5 / # c / 2023-01-02,x / 2023-01-03,5");
    await expect(read(file)).rejects.toThrow('"x" (row 6,');
    await expect(read(file, { header: 3 })).rejects.toThrow('"x" (row 6,');
  });
});

describe("tables above each other", () => {
  const table = (header, month, first) =>
    [header, ...range(3, 1).map((day) => `2023-0${month}-0${day},${first + day}`)].join(" / ");
  const found = async (file, options?) =>
    (await seriesOf(lines(file), options)).map(({ id, values }) => `${id}:${values.at(-1)}`);

  test.each([
    [
      "titles",
      `North / ${table("date,n", 1, 0)} /  / South / ${table("date,n", 1, 10)}`,
      ["North:3", "South:13"],
    ],
    [
      "names of values",
      `${table("date,visits", 1, 0)} /  / ${table("date,follows", 2, 10)}`,
      ["visits:3", "follows:13"],
    ],
    [
      "titles of months",
      `January / ${table("date,n", 1, 0)} /  / February / ${table("date,n", 2, 10)}`,
      [":13"],
    ],
    [
      "totals",
      `North / ${table("date,n", 1, 0)} / Total,6 /  / South / ${table("date,n", 1, 10)} / Total,36`,
      ["North:3", "South:13"],
    ],
    ["a summary below", `${table("date,n", 1, 0)} /  / Channel,Users / Direct,55 / Search,70`, [":3"]],
    [
      "columns in another order",
      "date,a,b / 2023-01-01,1,5 / 2023-01-02,2,6 / 2023-01-03,2,6 / date,b,a / 2023-01-04,7,3",
      ["a:3", "b:7"],
    ],
    [
      "years along each header",
      "Sales / shop,2021,2022,2023 / A,1,2,4 / B,4,5,7 /  / Costs / shop,2021,2022,2023 / A,7,7,9 / B,2,2,1",
      ["A / Sales:4", "B / Sales:7", "A / Costs:9", "B / Costs:1"],
    ],
  ])("with %s", async (_, file, expected) => {
    expect(await found(file)).toEqual(expected);
  });

  test("with different columns need `header`", async () => {
    const file = `${table("date,n", 1, 0)} /  / date,a,b / 2023-01-01,4,5 / 2023-01-02,6,7`;
    await expect(found(file)).rejects.toThrow("`header: 1` or `header: 6`");
    expect([await found(file, { header: 1 }), await found(file, { header: 6 })]).toEqual([
      [":3"],
      ["a:6", "b:7"],
    ]);
  });

  test("or beside each other need `time` and `value`", async () => {
    const file = "date,a,,date,b / 2023-01-01,1,,2023-02-01,5 / 2023-01-02,2,,2023-02-02,6";
    await expect(found(file)).rejects.toThrow(
      '`time: "1"` and `value: "2"`, or with `time: "4"` and `value: "5"`',
    );
    expect(await outline(lines(file), { time: "4", value: "5" })).toMatchObject({
      next: "2023-02-03",
      last: 6,
    });
  });
});

describe("a total is dropped only if its numbers bear that out", () => {
  test.each([
    ["shop,2021,2022,2023 / A,1,2,4 / B,4,5,7 / Total,5,7,11", ["A", "B"]],
    ["shop,2021,2022,2023 / A,1,2,4 / B,4,5,7 / Average,2.5,3.5,5.5", ["A", "B"]],
    ["shop,2021,2022,2023 / A,1,2,4 / B,4,5,7 / Total Wine,9,3,6", ["A", "B", "Total Wine"]],
    ["unique_id,ds,y / a,1,1 / a,2,2 / Total Wine,2,7", ["a", "Total Wine"]],
  ])("%s", async (file, ids) => {
    expect((await seriesOf(lines(file))).map(({ id }) => id)).toEqual(ids);
  });

  test.each([",18", ",17,Grand total"])("%s at the top has no time, and is no data", async (total) => {
    expect(await valuesOf(lines(`Date,Users / ${total} / 20230102,6 / 20230101,5 / 20230103,7`))).toEqual([
      5, 6, 7,
    ]);
  });

  test("so a mistyped date of Total Wine is an error", async () => {
    const file = "shop,date,n / Total Wine,2023-01-01,1 / Total Wine,2023-01-32,2 / Total Wine,2023-01-03,4";
    await expect(read(lines(file))).rejects.toThrow('"2023-01-32"');
  });
});

test.each(["unique_id", "store"])(
  "an empty %s is named, and the flags that it suggests work",
  async (name) => {
    const file = lines(`${name},ds,y / ,1,1 / ,2,2 / ,1,3 / ,2,4`);
    for (const options of [{}, { id: name }])
      await expect(read(file, options)).rejects.toThrow(
        `The id column "${name}" is empty in 4 rows, from row 2`,
      );
    expect(await valuesOf(file, { id: "none", aggregate: "sum" })).toEqual([4, 6]);
  },
);

test("numbers may be scaled", async () => {
  const cells = ["950", "1.2K", "3k", "-4.5M", "1.25B", "2 bn", "(1.5K)"];
  expect(await valuesOf(["y", ...cells].join("\n"))).toEqual([950, 1200, 3000, -4.5e6, 1.25e9, 2e9, -1500]);
  expect(await valuesOf("y\n£1.5m\n£900k")).toEqual([1.5e6, 9e5]);
  expect(await valuesOf("t;y\n1;1,5 Mio. €\n2;900 Tsd. €")).toEqual([1.5e6, 9e5]);
});

test("dates may come twice a month", async () => {
  const file = long("date,n", 9, (step) => `${1 + (step >> 1)}/${step % 2 ? 15 : 1}/2023`);
  expect(await outline(file)).toEqual(counting(9, "2023-05-15"));
});

test("an empty column between another id and the time is named too", async () => {
  const file = lines("state,airport,ds,y / CA,,1,1 / CA,,2,2 / CA,,1,3 / CA,,2,4");
  await expect(read(file)).rejects.toThrow('The id column "airport" is empty in 4 rows');
});

test.each(["q0.1,q0.5,q0.9", "d_1,d_2,d_3"])(
  "%s beside a repeating id and dates are no times",
  async (names) => {
    const file = long(`shop,date,${names}`, 6, (day) => `north,2024-01-0${day + 1},1,2`);
    await expect(read(file)).rejects.toThrow("Several columns hold numbers");
    expect(await valuesOf(file, { value: names.split(",")[2] })).toEqual(range(6, 100.5));
  },
);

test("x is a regressor of y, not a second series, if it fills the future rows", async () => {
  const { values, regressors } = (await read(lines("day,x,y / 1,4,10 / 2,6,12 / 3,5,11 / 4,7,"))).get(
    0,
  ).series;
  expect([[...values], [...regressors.x]]).toEqual([
    [10, 12, 11],
    [4, 6, 5],
  ]);
});
