import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type AutoModel, type ForecastOptions, forecast, impact } from "pathcast";
import { loadHolidays } from "pathcast/holidays";
import { type ReadOptions, readSeries } from "pathcast/io";
import { plotForecast } from "pathcast/plot";
import { root } from "../../../scripts/packages.mjs";

const LOOK = { as: "svg", width: 830, height: 240, levels: [0.8, 0.95] } as const;

async function forecastSample(name: string, reading: ReadOptions, options: ForecastOptions) {
  return forecast(await readSeries(readFileSync(join(root, "samples", name)), reading), options);
}

async function births(): Promise<string> {
  const [{ model, forecast }] = (await forecastSample("us-births.csv", {}, { horizon: 49 })).series;
  const title = "Births in the US each day, forecast over Thanksgiving and Christmas";
  return plotForecast(model, forecast, { ...LOOK, title, history: 56, height: 200 });
}

async function sales(): Promise<string> {
  const holidays = await loadHolidays("DE", { from: 2023, to: 2026 });
  const [{ model, forecast }] = (await forecastSample("shop-sales.csv", {}, { holidays })).series;
  const title = "Daily sales, with Christmas and a promotion from 12 January ahead";
  return plotForecast(model, forecast, { ...LOOK, title, history: 42 });
}

async function disk(): Promise<string> {
  const result = await forecastSample("server-metrics.csv", { value: "disk" }, { horizon: 1080 });
  const [{ model, forecast }] = result.series;
  const title = "The share of the disk in use";
  return plotForecast(model, forecast, { ...LOOK, title, levels: [0.8], history: "all" });
}

async function anomalies(): Promise<string> {
  const result = await forecastSample("server-metrics.csv", { value: "requests" }, { horizon: 24 });
  const [{ model, forecast }] = result.series;
  if (!hasAnomalies(model)) throw new Error("The default model lists no anomalies.");
  const title = "Requests each hour";
  return plotForecast(model, forecast, { ...LOOK, title, history: 15 * 24, anomalies: model.anomalies() });
}

function hasAnomalies(model: object): model is Pick<AutoModel, "anomalies"> {
  return "anomalies" in model;
}

async function stock(): Promise<string> {
  const options = { groups: "category/product", horizon: 42 };
  const { series } = await forecastSample("product-sales.csv", { id: ["category", "product"] }, options);
  const [{ model, forecast }] = series.filter(({ keys }) => keys.product === "chai");
  const title = "Chai sold each day, with a December borrowed from the other products";
  return plotForecast(model, forecast, { ...LOOK, title, history: "all" });
}

async function campaign(): Promise<string> {
  const orders = await readSeries(readFileSync(join(root, "samples", "town-orders.csv")));
  const { series } = impact(orders, { from: "2025-06-02", controls: ["north", "south", "east"] });
  const [{ history, expected, actual }] = series;
  const title = "Orders in the west, beside what they would have been without posters";
  return plotForecast(history, expected, { ...LOOK, title, levels: [0.8], history: 42, actual });
}

/** What draws each SVG of the README and the guides, by its path. */
export const PICTURES: Record<string, () => Promise<string>> = {
  "docs/forecast.svg": births,
  "docs/guides/sales.svg": sales,
  "docs/guides/disk.svg": disk,
  "docs/guides/anomalies.svg": anomalies,
  "docs/guides/stock.svg": stock,
  "docs/guides/campaign.svg": campaign,
};
