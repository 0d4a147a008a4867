// Small imitations of real exports, with invented values.
import { expect, test } from "vitest";
import { fixture, outline, read, seriesOf } from "./support";

test.each([
  ["worldbank-last-row.csv", {}, 3, "Avalon", 12, "2020-01-01", 51507],
  ["nasa-power-doy.csv", { value: "T2M", missing: "-999" }, 1, "", 798, "2024-03-09", 25.25],
  ["ga4-date-hour.csv", { value: "Sessions" }, 3, "Direct", 72, "2024-04-09T00:00:00", 47],
  ["shopify-line-items.csv", { every: "day", value: "Lineitem quantity" }, 1, "", 10, "2025-05-11", 8],
  ["meta-two-tables.csv", {}, 2, "Facebook visits", 30, "2024-01-31", 229],
  ["stray-saturday.csv", {}, 1, "", 284, "2024-02-02", 8900],
  ["meter-day-by-slot.csv", {}, 1, "", 1440, "2024-09-16T00:00:00", 0.209],
  ["meter-two-usage-columns.csv", { value: "3" }, 1, "11112222", 72, "2025-03-31T00:00:00", 1.4],
  ["noaa-comments.txt", { value: "4" }, 1, "", 48, "2024-01-01", 412.7],
  ["bls-flat.txt", {}, 1, "CUUR0000SA0", 34, "2023-11-01", 285],
  ["monash.tsf", {}, 30, "T1", 20, "2020-05-21", 119.5],
  ["prometheus-query-range.json", {}, 2, "node1", 40, "2023-11-14T22:54:00Z", 29.5],
  ["gluonts.jsonl", {}, 3, "0", 30, 31, 14.5],
  ["chart-sheet.xlsx", {}, 1, "", 30, "2024-01-31", 129],
  ["no-cell-references.xlsx", {}, 1, "", 30, "2024-01-31", 129],
  ["workbook-at-root.xlsx", {}, 1, "", 30, "2024-01-31", 129],
  ["eurostat-workbook.xlsx", {}, 7, "Union - 27 countries (from 2020)", 8, "2020-01-01", 5_007_000],
  ["date1904-true.xlsx", {}, 1, "", 60, "2024-03-01", 165.37],
  ["tokyo-days.parquet", {}, 1, "", 60, "2024-03-01", 165.37],
  ["time-of-day.parquet", {}, 1, "", 60, "2024-01-03T12:00:00", 165.37],
  ["weekly-periods.parquet", {}, 1, "", 60, "2021-02-22", 165.37],
  ["year-index.parquet", {}, 1, "", 60, "2020-01-01", 165.37],
  ["decimal-ids.parquet", {}, 2, "123456789012345678", 30, "2024-01-31", 122.36],
  ["interval-column.parquet", {}, 1, "", 60, "2024-03-01", 159],
  ["insee-labelled-rows.csv", {}, 1, "", 62, "2024-03-01", 119.09],
  ["statcan-footnote-quotes.csv", {}, 3, "All-items", 36, "2024-01-01", 180.3],
  ["quotes-live-row.csv", { value: "close" }, 1, "", 87, "2024-05-16", 67.47],
  ["station-fixed-width.txt", { value: "tmax" }, 1, "", 146, "2024-03-01", 8.9],
  ["station-fixed-width.txt", { delimiter: " ", value: "sun" }, 1, "", 110, "2024-03-01", 54.9],
  ["index-sheet-first.xlsx", {}, 14, "A1408485W", 65, "2024-09-01", 5840.9],
  ["thousands-with-dots.tsv", {}, 1, "", 30, "2025-07-01", 37_293],
])("%s", async (name, options, size, id, rows, next, last) => {
  expect(await outline(fixture(name), options)).toEqual({ size, id, rows, next, last });
});

test("a column that is padded with dashes has no future rows, and so no regressors", async () => {
  const dataset = await read(fixture("meter-two-usage-columns.csv"), { value: "3" });
  expect([dataset.chosen.regressors, dataset.get(0).future.rows]).toEqual([[], 0]);
});

test.each([
  ["pandas' metadata", "ARROW:schema"],
  ["Arrow's schema", "pandas"],
])("days follow the zone in %s", async (_, hidden) => {
  const file = fixture("los-angeles-hours.parquet");
  file.write("x", file.indexOf(hidden));
  const [{ times, values }] = await seriesOf(file, { every: "day" });
  expect([times[14], values[14]]).toEqual(["2024-01-15", 130]);
});

test.each([
  ["cut-short.csv.gz", /gzip file is damaged or cut short/],
  ["uncomputed-formulas.xlsx", /^Some formulas were saved without their results/],
])("%s is refused", async (name, message) => {
  await expect(read(fixture(name))).rejects.toThrow(message);
});
