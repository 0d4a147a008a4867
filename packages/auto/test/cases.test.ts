// Invented series in the shapes that businesses have. The right values follow from how each was made.
import { readFileSync } from "node:fs";
import { mean } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitAuto } from "../src/index";

/** Fits a file of dates, values and perhaps a regressor. Its rows without a value are the future. */
function forecastOf(name, horizon, options = {}) {
  const [header, ...rows] = readFileSync(new URL(`cases/${name}.csv`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const [value, regressor] = rows.at(-1)[1] === "" || header.length === 2 ? [1, 2] : [2, 1];
  const past = rows.filter((row) => row[value] !== "");
  const regressorsOf = (own) =>
    header.length > 2
      ? { [header[regressor]]: own.map((row) => Number.parseFloat(row[regressor])) }
      : undefined;
  const values = past.map((row) => Number.parseFloat(row[value]) / (row[value].endsWith("%") ? 100 : 1));
  const model = fitAuto(
    { times: past.map(([time]) => time), values, regressors: regressorsOf(past) },
    options,
  );
  const future = { horizon, regressors: regressorsOf(rows.slice(past.length)) };
  const forecast = model.predict(future);
  const at = (pattern, probability) =>
    (probability ? forecast.quantile(probability) : forecast.mean()).filter((_, step) =>
      forecast.times[step].match(pattern),
    );
  return {
    at,
    found: model.effects.map(({ description }) => description),
    warnings: model.forecastWarnings(future),
  };
}

function expectWithin(value, least, most) {
  expect(value).toBeGreaterThanOrEqual(least);
  expect(value).toBeLessThanOrEqual(most);
}

test.each([
  ["easter", 30, /^Easter Sunday: −(6[7-9]|7[0-3])%$/, { "2025-04-20": [20, 45], "2025-04-13": [90, 110] }],
  ["christmas-closed", 30, /^Christmas Day: always 0$/, { "2024-12-25": [0, 20], "2024-12-18": [170, 210] }],
  ["yearend", 30, /^24 to 31 December: −(69|7[01])%$/, { "2024-12-28": [58, 98] }],
  ["monthstart", 30, /^the 1st of the month: \+(9[7-9]|10[0-3])%$/, { "2025-04-01": [324, 396] }],
  ["tradingdays", 12, /^each extra working day: \+5%$/, { "2025-11": [1950, 2050], "2025-01": [2250, 2350] }],
  ["short-year17", 30, /^last year's peak in December/, { "2024-12-07": [420, 595] }],
  ["short-year22", 30, /^last year's peak in December/, { "2024-12-07": [440, 595] }],
  ["open-flag", 30, /^when open is 0: always 0$/, { "2025-04-18": [0, 1] }],
  ["covid-monthly-flag", 12, /^lockdown: −/, { "2021-04": [850, 1150] }],
  [
    "weekend-change",
    28,
    /^Saturday to Sunday since 2025-05-10: −(6[89]|7[01])%$/,
    { "06-(14|15|28|29)": [117, 144], "06-(11|18|25)": [468, 572] },
  ],
  [
    "week-by-season",
    63,
    /^1 June to \d+ August, Saturday to Sunday: −/,
    { "07-(05|06|19|20)": [102, 138], "07-(02|09|16)": [204, 276] },
  ],
  ["sawtooth", 120, /cycle of 110 hours/, { "03-01T1[5-9]": [76, 89], "03-02T0[3-7]": [37, 47] }],
  ["week53", 13, /^15 to 23 December: \+/, { "2024-12-09": [1031, 1312], "2024-12-30": [629, 800] }],
  [
    "lagged-spend",
    10,
    /^ad_spend: \+[56]\d\d from 0 to 600, 3 rows later$/,
    { "01-27|03-03|03-10": [920, 1080], "02-17|02-24|03-17": [1472, 1728] },
  ],
  [
    "campaign-shape",
    28,
    /^promo: \+/,
    { "03-10": [702, 858], "03-2[01]": [208, 254], "03-2[23]": [235, 287] },
  ],
  [
    "quarter-end",
    42,
    /^the last 5 days of the quarter: \+1[45]\d%$/,
    { "06-(2[6-9]|30)": [210, 284], "06-(1.|2[0-5])": [90, 110] },
  ],
  ["month-to-date", 28, /of the month/, { "04-30": [1111, 1304], "04-27": [1001, 1175], "05-03": [96, 144] }],
  [
    "seven-to-five",
    14,
    /^Saturday to Sunday since .*: no rows, so taken as 0$/,
    { "03-(15|16|22|23)": [0, 0], "03-(19|26)": [225, 275] },
  ],
])("%s: the effect is named, and the means are right", (name, horizon, description, ranges) => {
  const { at, found } = forecastOf(name, horizon);
  expect(found[0]).toMatch(description);
  for (const [date, [least, most]] of Object.entries(ranges)) expectWithin(mean(at(date)), least, most);
});

test("the day follows the local clock", () => {
  const { at } = forecastOf("clock-change", 72);
  expectWithin(mean(at("T08")), 240, 360);
  expectWithin(mean(at("T17")), 40, 100);
});

test("a noisy season has a wider range", () => {
  const { at, found } = forecastOf("spread-by-season", 70);
  expect(found).toEqual([expect.stringMatching(/June to .* August: \+\d+% noise$/)]);
  expectWithin(mean(at("2025-07", 0.9)), 560, 640);
  expectWithin(mean(at("2025-07", 0.1)), 360, 440);
  expectWithin(mean(at("2025-05", 0.9)), 505, 550);
});

test("weather that is known for four warm days then returns to normal", () => {
  const { at, warnings } = forecastOf("weather-4-days", 28);
  expect(warnings).toEqual([expect.stringMatching(/"temperature" is given for only 4 of the 28 rows/)]);
  expectWithin(mean(at("05-[12]")), 403, 482);
  expectWithin(mean(at("05-[12]", 0.1)), 320, 425);
});

test("a shop that is shut on Sundays sells nothing then", () => {
  const { at, found } = forecastOf("sundays", 30);
  expect(found).toEqual(["Sunday: always 0"]);
  expect([...at("2025-04-06", 0.9)]).toEqual([0]);
});

test.each([
  ["hours-zeros", { "2025-03-08": [362, 442], "2025-03-09": [222, 272] }],
  ["hours-sunday-small", { "2025-03-08": [55, 79], "2025-03-09": [0, 2] }],
])("%s: zeros at night do not cost the weekly season", (name, ranges) => {
  const { at, found } = forecastOf(name, 168);
  expect(found[0]).toBe("18:00 to 08:00: always 0");
  for (const [date, [least, most]] of Object.entries(ranges)) expectWithin(24 * mean(at(date)), least, most);
});

test("a lockdown in one year of five is not a season", () => {
  const { at, found } = forecastOf("covid-monthly", 12);
  expect(found).toEqual([expect.stringMatching(/^2020-03-01 to 2020-0[67]-01: −.*one-off$/)]);
  expectWithin(at("2021-04", 0.5)[0], 850, 1150);
});

test("a product that has stopped stays stopped", () => {
  const { at, found } = forecastOf("discontinued-monthly", 12);
  expect(found).toEqual(["from 2024-05-01 on: always 0"]);
  expect(Math.max(...at("2025", 0.5))).toBe(0);
});

test("a share stays under 100%", () => {
  const { at } = forecastOf("percent", 12, { bounds: { min: 0, max: 1 } });
  expectWithin(Math.max(...at("2025", 0.9)), 0.97, 1);
});

test("a running total does not fall", () => {
  expectWithin(Math.min(...forecastOf("cumulative", 30).at("2025", 0.025)), 258, 262);
});

test("fast growth is not compounded for years", () => {
  const { at } = forecastOf("growth", 36);
  expectWithin(at("2027-12", 0.5)[0], 10_000, 500_000);
  expectWithin(at("2027-12", 0.1)[0], 0, 50_000);
});
