// A program that uses every entry point of `pathcast`. The checks compile it as ESM and as CommonJS.

import { readFileSync } from "node:fs";
import { fitAuto, fitThreedx, forecast as forecastRows, PathcastError } from "pathcast";
import { forecastAsync } from "pathcast/async";
import { runBatch } from "pathcast/batch";
import { loadHolidays } from "pathcast/holidays";
import { readSeries } from "pathcast/io";
import { plotForecast } from "pathcast/plot";
import { forecast as forecastByAnyModel } from "pathcast/table";

async function main() {
  const { series } = (await readSeries(readFileSync("air-passengers.csv"))).get(0);
  const model = fitAuto(series);
  const forecast = model.predict({ horizon: 2 });
  const items = ["a", "b", "c"].map((id) => ({ id, series }));
  const task = { kind: "forecast", options: { model: "tulip" }, horizon: 2 } as const;
  const batched: unknown[] = [];
  for await (const { value } of runBatch(task, items, { threads: 2 })) batched.push(value?.times?.[0]);
  const refusal = await readSeries(new Uint8Array()).catch((error: unknown) => error);
  const rows = [4, 4, 4, 4].map((sales, day) => ({ date: `2025-01-0${day + 1}`, sales }));
  // The lunar calendar is the part that depends on how its library is loaded.
  const holidays = await loadHolidays("KR", { from: 2025, to: 2025 });
  console.log(
    JSON.stringify({
      times: forecast.times,
      kernel: fitThreedx(series).kernel,
      chart: plotForecast(model, forecast, { as: "svg" }).slice(0, 4),
      batched,
      january: [forecastRows, forecastByAnyModel].map(
        (run) => run(rows, { model: "naive" }).rows({ totals: "month" })[0].mean,
      ),
      onThreads: (await forecastAsync(rows, { model: "naive" })).notes.every(
        (note) => !note.includes("No worker"),
      ),
      lunarNewYear: holidays.some(({ date }) => date === "2025-01-29"),
      refused: refusal instanceof PathcastError,
    }),
  );
}

// @ts-expect-error The types are real, not `any`.
export const misspelt = () => fitAuto([1], { perod: 4 });

main();
