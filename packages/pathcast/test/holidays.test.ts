import { expect, test } from "vitest";
import { forecast } from "../src";
import { runBatch } from "../src/batch";
import { loadHolidays } from "../src/holidays";

test("a batch that is given a calendar's code forecasts as forecast does with its dates, on any threads", async () => {
  // The years that a batch loads.
  const holidays = await loadHolidays("DE", { from: 2025, to: 2035 });
  const closed = new Set(holidays.map(({ date }) => date));
  // Up to 2025-09-27, so the history has never seen 3 October.
  const times = Array.from({ length: 270 }, (_, day) =>
    new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const values = times.map(
    (date, day) => (closed.has(date) ? 0.3 : 1) * (200 + 10 * (day % 7) + ((day * day) % 11)),
  );
  const settings = { horizon: 7, samples: 100 };
  const rows = times.map((date, day) => ({ date, sales: values[day] }));
  const expected = forecast(rows, { ...settings, holidays }).rows();
  expect(expected[5].date).toBe("2025-10-03");
  expect(expected[5].mean).toBeLessThan(0.6 * expected[4].mean);

  // The empty items make the job large enough for threads.
  const items = [
    { id: "", series: { times, values } },
    ...Array.from({ length: 20 }, (_, id) => ({ id: String(id), series: [] })),
  ];
  for (const threads of [1, 2]) {
    const results = [];
    for await (const result of runBatch({ kind: "forecast", ...settings, holidays: "DE" }, items, {
      threads,
    }))
      results.push(result);
    expect(results[0].item).toBe(items[0]);
    expect([...results[0].value.mean]).toEqual(expected.map(({ mean }) => mean));
  }
});
