// The forecast as files to keep.
import { createForecastWriter, summarizeForecast } from "pathcast/io";
import { plotForecast } from "pathcast/plot";
import { quantilesOf } from "../bands";
import { nameOf } from "../groups";
import type { Drawing } from "../state/drawing";
import type { Shown } from "../state/forecast";

export function titleOf({ data: { source, table }, entry, keys }: Shown): string {
  const name = nameOf({ id: entry.id, keys });
  if (!source.sample) return name || table.chosen.value[0];
  return name ? `${name}: ${source.sample.title}` : source.sample.title;
}

/** A name that any system accepts, and that differs from the input's. */
export function fileName({ data: { source }, entry }: Shown, extension: string): string {
  const words =
    `${source.name.replace(/\.\w+$/, "")} ${entry.id}`.slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${[...words, "forecast"].join("-").toLowerCase()}.${extension}`;
}

/** The text that `pathcast forecast` writes for this series. */
export function forecastCsv({ data, entry, forecast }: Shown, { levels }: Drawing): string {
  const quantiles = quantilesOf(levels);
  const writer = createForecastWriter({ labels: data.table.labels, quantiles });
  return writer.head + writer.rows(summarizeForecast(entry, forecast, quantiles));
}

/** The same on every screen, so that a phone saves a chart fit for a slide. */
export function svgOptions(shown: Shown, drawing: Drawing) {
  return {
    title: titleOf(shown),
    ...drawing,
    rowNumbers: shown.entry.rowNumbers,
    percent: shown.entry.percent,
    width: 960,
    as: "svg" as const,
  };
}

export function forecastSvg(shown: Shown, drawing: Drawing): string {
  return plotForecast(shown.entry.series, shown.forecast, {
    ...svgOptions(shown, drawing),
    anomalies: shown.explanation?.anomalies,
  });
}

export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
