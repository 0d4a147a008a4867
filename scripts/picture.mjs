// `npm run picture` redraws docs/forecast.svg, the picture at the top of the README.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./workspace.mjs";

const HELD_OUT = 24;

bundle();
const { fitModel } = await import("../packages/pathcast/dist/index.js");
const { readSeries } = await import("../packages/pathcast/dist/io.js");
const { plotForecast } = await import("../packages/pathcast/dist/plot.js");

const dataset = await readSeries(readFileSync(join(root, "samples", "air-passengers.csv")));
const { values, calendar } = dataset.get(0).series;
const model = fitModel({ values: values.slice(0, -HELD_OUT), calendar });
const svg = plotForecast(model, model.predict({ horizon: HELD_OUT, samples: 10_000 }), {
  title: "Airline passengers in thousands: two years forecast, and what happened",
  actual: values.slice(-HELD_OUT),
  history: 60,
  width: 830,
  height: 280,
});
writeFileSync(join(root, "docs", "forecast.svg"), `${svg}\n`);
