import { describe, expect, it } from "vitest";
import { forecast } from "../src";
import { above, day, FEW, shop } from "./shop";
import { daily, NAIVE, sum } from "./support";

const flat = (size, fields) => daily("2024-01-01", 40, () => size, fields);
const means = (rows, events, options = {}) =>
  forecast(rows, { ...NAIVE, horizon: 4, events, ...options })
    .rows()
    .map(({ mean }) => Number(mean.toFixed(4)));
const shops = [...flat(100, { shop: "north" }), ...flat(300, { shop: "south" })];

describe("events", () => {
  it("learns an effect from the past ones of its name, and shows it in explain", () => {
    const rows = shop({ factor: (index) => ([30, 31, 100, 101].includes(index) ? 1.6 : 1) });
    const events = [30, 100, 145].map((first) => ({ name: "Fair", from: day(first), to: day(first + 1) }));
    const result = forecast(rows, { events, ...FEW });
    const ahead = result.rows({ explain: true });
    expect(above(ahead[5].mean, ahead[12].mean)).toBeCloseTo(0.6, 1);
    expect(ahead.map(({ Fair }) => Fair > 0)).toEqual(ahead.map((_, step) => step === 5 || step === 6));
    expect(ahead[5].level + ahead[5].weekly + ahead[5].Fair).toBeCloseTo(ahead[5].mean, 6);
    expect(result.notes.join()).toMatch(/Fair: \+(5\d|6\d)%/);
    expect(result.anomalies()).toEqual([]);
  });

  it("applies a given effect, and takes it out of the past", () => {
    const events = [
      { name: "TV", from: day(38), to: day(40), effect: "+100%" },
      { name: "Order", from: day(42), effect: 7 },
    ];
    const rows = daily(day(0), 40, (index) => (index < 38 ? 100 : 200));
    expect(means(rows, events)).toEqual([200, 100, 107, 100]);
  });

  it("ignores past rows in the fit, though a total still holds them", () => {
    const rows = daily(day(0), 40, (index) => (index < 37 ? 100 : 10));
    const events = [{ name: "Sold out", from: day(37), to: day(39), ignore: true }];
    expect(means(rows, events)).toEqual([100, 100, 100, 100]);
    expect(means(rows, events, { totals: "month" })).toEqual([26 * 100 + 3 * 10]);
  });

  it("changes nothing for one that was never seen, and says so", () => {
    const result = forecast(flat(100), { ...NAIVE, events: [{ name: "Fair", from: day(41) }] });
    expect(result.rows()).toEqual(forecast(flat(100), NAIVE).rows());
    expect(result.notes.join()).toMatch(/"Fair" has no effect, and was never seen/);
  });

  it("fixes a total, with what its rows already hold", () => {
    expect(means(flat(100), [{ name: "Deal", from: day(39), to: day(41), total: 400 }])).toEqual([
      150, 150, 100, 100,
    ]);
  });

  it("shares a group's total among its members, around those that have their own", () => {
    const all = { name: "Budget", from: day(40), total: 800 };
    const grouped = (events) => means(shops, events, { groups: "shop", horizon: 1 });
    expect(grouped([all])).toEqual([800, 200, 600]);
    expect(grouped([all, { name: "Deal", from: day(40), total: 50, where: { shop: "north" } }])).toEqual([
      800, 50, 750,
    ]);
    expect(grouped([{ name: "TV", from: day(40), effect: "+10%", where: { shop: "south" } }])).toEqual([
      430, 100, 330,
    ]);
  });

  it("learns within groups, whose parts still add up", () => {
    const factor = (index) => (index === 100 ? 2 : 1);
    const rows = [...shop({ shop: "north", factor }), ...shop({ shop: "south", seed: 2 })];
    const events = [100, 142].map((at) => ({ name: "Fair", from: day(at), where: { shop: "north" } }));
    const ahead = forecast(rows, { groups: "shop", events, ...FEW }).rows({ explain: true });
    const [all, north, south] = ahead.filter(({ date }) => date === day(142));
    expect(above(north.mean, south.mean)).toBeCloseTo(1, 0.7);
    expect(all.Fair).toBe(north.Fair);
    expect(sum([all.level, all.weekly, all.Fair, all.others])).toBeCloseTo(north.mean + south.mean, 6);
  });

  it("covers a date's whole day, the row that holds it, and counted rows", () => {
    const hours = Array.from({ length: 71 }, (_, hour) => ({
      time: new Date(Date.UTC(2024, 0, 1, hour)).toISOString(),
      sales: 10,
    }));
    const twice = (from) => [{ name: "Sale", from, effect: "+100%" }];
    expect(means(hours, twice("2024-01-04"), { horizon: 26 })).toEqual([10, ...Array(24).fill(20), 10]);
    for (const dayOfMonth of [1, 0]) {
      const months = Array.from({ length: 12 }, (_, month) => ({
        date: new Date(Date.UTC(2023, month + 1 - dayOfMonth, dayOfMonth)).toISOString().slice(0, 10),
        sales: 10,
      }));
      expect(means(months, twice("2024-02-14"))).toEqual([10, 20, 10, 10]);
    }
    expect(means(Array(12).fill({ sales: 10 }), twice(14))).toEqual([10, 20, 10, 10]);
  });

  it("holds in the replays of a check, before which later events lie far ahead", () => {
    const rows = daily(day(0), 40, (index) => (index % 10 === 7 ? 300 : 100));
    const events = [7, 17, 27, 37, 47].map((at) => ({ name: "Fair", from: day(at) }));
    const deal = { name: "Deal", from: day(30), to: day(41), total: 1400 };
    const result = forecast(rows, { ...NAIVE, horizon: 8, events: [...events, deal] });
    const [{ count, mae }] = result.check({ folds: 3 }).rows();
    expect(count).toBe(24);
    expect(mae).toBeLessThan(6);
  });

  it("tells of one that comes just after the horizon", () => {
    const { notes } = forecast(flat(100), { ...NAIVE, events: [{ name: "TV", from: day(200), effect: 1 }] });
    expect(notes.join()).toMatch(/"TV" from 2024-07-19 comes after the forecast's end/);
  });

  const deal = { name: "Deal", from: day(40), total: 500, where: { shop: "north" } };
  it.each([
    [[{ name: "A", from: "2019-01-01" }], /outside the series, which runs from 2024-01-01 to 2024-02-13/],
    [[{ name: "A", from: "2034-01-01" }], /outside the series/],
    [[{ name: "A", from: "soon" }], /"from" of the event "A" must be a date/],
    [[{ name: "A", from: 3 }], /needs dates/],
    [[{ name: "A", from: day(5), to: day(4) }], /"to" of the event "A" must be 2024-01-06 or later/],
    [[{ name: "A", from: day(5), until: day(6) }], /has no option "until"/],
    [[{ from: day(5) }], /name of event 1/],
    [[{ name: "A", from: day(5), effect: "-120%" }], /"effect" of the event "A"/],
    [[{ ...deal, effect: 1 }], /has effect and total/],
    [[{ ...deal, where: { shop: "west" } }], /matches no series/],
    [[{ ...deal, where: { store: "north" } }], /"store", which is not an id column. They are "shop"/],
    [[{ ...deal, where: undefined }], /matches 2 series.*`groups`/],
    [[{ ...deal, to: day(50) }], /`horizon: 11`/],
    [[{ ...deal, from: day(30), to: day(41) }], /already hold 1000/],
    [
      [deal, { ...deal, name: "Cap", to: day(41), total: 400 }],
      /"Deal" \(500\) and "Cap" \(400\) contradict/,
    ],
  ])("refuses %j", (events, message) => {
    expect(() => means(shops, events)).toThrow(message);
  });
});
