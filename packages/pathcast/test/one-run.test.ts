// Who does the work cannot change a result. checks/install/vite.check.ts shows the same of a browser's bundle.
import { expect, test } from "vitest";
import { describeWithRedis } from "../../../config/redis";
import { startRedis } from "../../../config/redis-server";
import { workplace } from "../../cli/test/process-support";
import { forecast } from "../src";
import { forecastAsync } from "../src/async";

const rows = ["north", "south"].flatMap((shop, place) =>
  Array.from({ length: 80 - 9 * place }, (_, day) => ({
    shop,
    date: new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10),
    sales: 100 + 10 * (day % 7) + ((day * day + place) % 11),
  })),
);

describeWithRedis("one input", () => {
  test("gives the same rows from forecast, forecastAsync, the command and a queue", async (context) => {
    const redis = await startRedis();
    context.onTestFinished(() => redis.close());
    const { pathcast, worker } = workplace(context, { "sales.json": JSON.stringify(rows) });
    await worker(redis.url);
    for (const together of [{}, { groups: "shop" }]) {
      const options = { from: "2025-03-15", horizon: 4, quantiles: [0.2, 0.9], ...together };
      const expected = forecast(rows, options).rows();
      expect((await forecastAsync(rows, options)).rows()).toEqual(expected);
      const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
      const close = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 5) : cell);
      for (const where of [[], ["--redis", redis.url]]) {
        const { stdout } = await pathcast(["forecast", "sales.json", "--format", "json", ...flags, ...where])
          .ended;
        expect(JSON.parse(stdout).map(Object.values)).toEqual(
          expected.map((row) => Object.values(row).map(close)),
        );
      }
    }
  });
});
