import { describe, expect, test } from "vitest";
import { alertsOf, steady, stream, verdictsOf } from "./streams";

const AT = 3000;
const during = (row, length, from = AT) => row >= from && row < from + length;
/** The alerts once the first week of five-minute points is over. */
const laterAlerts = (points, options) => alertsOf(points, options).filter((row) => row > 2100);

test.each([1, 5, 60, 1440])(
  "a steady cycle, every %i minutes, alerts at most once in 2,000 points",
  (minutes) => {
    for (const seed of [1, 2])
      expect(alertsOf(stream(4000, steady, { minutes, seed })).length).toBeLessThanOrEqual(2);
  },
);

test("expects the cycle to within the noise, and its range holds the values", () => {
  const points = stream(4000, steady);
  const cycle = stream(4000, ({ cycle }) => cycle);
  for (const [row, { expected, lower, upper }] of verdictsOf(points).entries()) {
    if (row < AT) continue;
    expect(Math.abs(expected - cycle[row].value)).toBeLessThan(3);
    expect(upper - lower).toBeLessThan(30);
    expect(points[row].value > lower && points[row].value < upper).toBe(true);
  }
});

describe.each([1, 2, 3])("one alert, on the first point (seed %i)", (seed) => {
  test.each([
    ["a spike", (at) => steady(at) + (at.row === AT ? 20 : 0)],
    ["a dip", (at) => steady(at) - (at.row === AT ? 20 : 0)],
    ["an outage of an hour", (at) => (during(at.row, 12) ? 0 : steady(at))],
    ["an outage of eight hours", (at) => (during(at.row, 100) ? 0 : steady(at))],
    ["an outage of over a day", (at) => (during(at.row, 400) ? 0 : steady(at))],
    ["a metric that dies", (at) => (at.row >= AT ? 0 : steady(at))],
    ["a shift", (at) => steady(at) + (at.row >= AT ? 50 : 0)],
    ["a cycle that doubles", (at) => steady(at) + (at.row >= AT ? at.cycle : 0)],
  ])("%s", (_, shape) => expect(laterAlerts(stream(5000, shape, { seed }))).toEqual([AT]));
});

test.each([
  ["a shift of four standard deviations", (at) => steady(at) + (at.row >= AT ? 8 : 0)],
  ["four times the noise", ({ row, cycle, noise }) => cycle + noise * (row >= AT ? 8 : 2)],
  ["a reading that sticks", ({ row, noise }) => 100 + (row >= AT ? 0 : 2 * noise)],
])("%s alerts once, within four hours", (_, shape) => {
  expect(laterAlerts(stream(4000, shape)).map((row) => during(row, 48))).toEqual([true]);
});

test("a new level is expected within two hours, and a spike on it alerts", () => {
  const points = stream(4000, (at) => steady(at) + (at.row >= AT ? 500 : 0) + (at.row === AT + 300 ? 40 : 0));
  expect(laterAlerts(points)).toEqual([AT, AT + 300]);
  expect(Math.abs(verdictsOf(points)[AT + 24].expected - points[AT + 24].value)).toBeLessThan(8);
});

test("a huge spike does not hide small ones, nor an outage the next", () => {
  const spikes = { [AT]: 1e12, [AT + 100]: 30, [AT + 700]: 30 };
  expect(laterAlerts(stream(4000, (at) => steady(at) + (spikes[at.row] ?? 0)))).toEqual([
    AT,
    AT + 100,
    AT + 700,
  ]);
  const twice = (at) => (during(at.row, 30) || during(at.row, 30, AT + 200) ? 0 : steady(at));
  expect(laterAlerts(stream(4000, twice))).toEqual([AT, AT + 200]);
});

test("noon's value is odd at midnight, and a weekday's on a Sunday", () => {
  const midnight = 10 * 288;
  expect(laterAlerts(stream(4000, (at) => (at.row === midnight ? 125 : steady(at))))).toEqual([midnight]);
  const sunday = 41 * 24 + 12;
  const office = (at) => (at.days % 7 >= 5 && at.row !== sunday ? 40 + 2 * at.noise : steady(at));
  expect(alertsOf(stream(50 * 24, office, { minutes: 60 })).filter((row) => row > 21 * 24)).toEqual([sunday]);
});

test("a nightly job is learnt", () => {
  expect(laterAlerts(stream(5000, (at) => steady(at) + (during(at.row % 288, 6, 24) ? 200 : 0)))).toEqual([]);
});

test("so is one of three minutes, unless it doubles", () => {
  const job = ({ row }) => (during(row % 1440, 3, 125) ? (row > 7 * 1440 ? 400 : 200) : 0);
  const alerts = alertsOf(stream(11_000, (at) => steady(at) + job(at), { minutes: 1 }));
  expect(alerts.filter((row) => row > 3 * 1440)).toEqual([7 * 1440 + 125]);
});

test("the rhythm follows the clock that the times are written in", () => {
  const points = stream(
    24 * 40,
    ({ days, noise }) => (days % 1 >= 0.375 && days % 1 < 0.7 ? 200 : 50) + noise,
    { minutes: 60 },
  );
  const local = points.map(({ time, value }, row) => ({
    time: new Date(time).toISOString().replace("Z", row < 24 * 30 ? "+01:00" : "+02:00"),
    value,
  }));
  expect(alertsOf(local).filter((row) => row > 24 * 10)).toEqual([]);
});

test.each([
  ["zeros", () => 0],
  ["a constant", () => 0.1],
  ["a disk that fills", ({ row, noise }) => 50 + 0.001 * row + 0.01 * noise],
  ["a line", ({ row }) => row],
])("%s is quiet until a point departs from it", (_, shape) => {
  expect(laterAlerts(stream(5000, (at) => shape(at) + (at.row === 4500 ? 500 : 0)))).toEqual([4500]);
});

test("a metric that is idle for months and then wakes is watched as before", () => {
  const shape = (at) => (during(at.row, 27_000) ? 0 : steady(at)) + (at.row === 35_000 ? 40 : 0);
  const alerts = laterAlerts(stream(36_000, shape));
  expect(alerts.filter((row) => row <= 30_000 || row > 33_000)).toEqual([AT, 30_000, 35_000]);
});

test("a higher sensitivity alerts on smaller spikes", () => {
  const spikes = { 3000: 8.6, 4000: 12.5, 5000: 40 };
  const points = stream(5500, (at) => (spikes[at.row] ? at.cycle + spikes[at.row] : steady(at)));
  const found = (sensitivity) => alertsOf(points, { sensitivity }).filter((row) => row in spikes);
  expect(["low", "normal", "high"].map(found)).toEqual([[5000], [4000, 5000], [3000, 4000, 5000]]);
});

test("the units and the origin change no alert", () => {
  const points = stream(4000, (at) => steady(at) + (during(at.row, 40) ? 25 : 0));
  for (const change of [(value) => value * 1e-12, (value) => 1e6 - value, (value) => value * 1e60]) {
    expect(alertsOf(points.map(({ time, value }) => ({ time, value: change(value) })))).toEqual(
      alertsOf(points),
    );
  }
});

describe("untidy times", () => {
  const points = stream(4000, (at) => steady(at) + (at.row === AT ? 30 : 0));
  const spike = points[AT].value;
  test.each([
    [
      "jitter",
      points.map(({ time, value }, row) => ({ time: time + ((row * 7919) % 120_000) - 60_000, value })),
    ],
    ["repeats", points.flatMap((point, row) => (row % 10 === 3 ? [point, point] : point))],
    [
      "late points",
      points.map((_, row) => points[row % 50 === 7 ? row + 9 : row % 50 === 16 ? row - 9 : row]),
    ],
    ["a point from last week", points.toSpliced(2800, 0, points[700])],
    ["gaps", points.filter((_, row) => row % 7 !== 1 && !during(row, 400, 2300))],
    ["a wrong year", points.with(2500, { ...points[2500], time: points[2500].time + 3650 * 86_400_000 })],
  ])("%s hide no spike, and raise no alert", (_, untidy) => {
    expect(laterAlerts(untidy).map((row) => untidy[row].value)).toEqual([spike]);
  });
});

describe("a counter", () => {
  function totals(rate) {
    let total = 0;
    return stream(4000, (at) => (total = (at.row === 2400 || at.row === 2700 ? 0 : total) + rate(at)));
  }
  test("may reset, skip, repeat and come late", () => {
    const points = totals(steady).filter((_, row) => !during(row, 100, 2800) && row % 31 !== 0);
    const untidy = points.toSpliced(3100, 0, points[3099], points[3090]);
    expect(laterAlerts(untidy, { counter: true })).toEqual([]);
  });
  test("alerts when it stalls, with a range of totals", () => {
    const points = totals((at) => (during(at.row, 50) ? 0 : steady(at)));
    expect(laterAlerts(points, { counter: true })).toEqual([AT]);
    const { expected, lower } = verdictsOf(points, { counter: true })[AT];
    // Row 3,000 is at ten in the morning, when the cycle stands at 126.
    expect(expected - points[AT - 1].value).toBeCloseTo(126, -1);
    expect(lower).toBeGreaterThan(points[AT].value);
  });
});
