import { checkChoice, invalidOption, readNumbers } from "@pathcast/core/kit";
import { columnFormat, countOf } from "../format";
import { remark } from "./blocks";
import { type Content, html } from "./html";
import { quantileName, readQuantiles, shapeFan } from "./quantiles";
import type { ReportTotals } from "./types";

const MAX_PERIODS = 24;

function periodName(period: ReportTotals["period"], start: string): string {
  const date = new Date(start.slice(0, 10));
  if (period === "all" || Number.isNaN(date.getTime())) return `From ${start}`;
  const written = (parts: Intl.DateTimeFormatOptions) =>
    date.toLocaleDateString("en-US", { ...parts, year: "numeric", timeZone: "UTC" });
  if (period === "week") return `Week of ${written({ month: "short", day: "numeric" })}`;
  if (period === "month") return written({ month: "long" });
  return period === "year" ? written({}) : `Q${Math.floor(date.getUTCMonth() / 3) + 1} ${written({})}`;
}

/** A card for each period, with its likeliest total, its range and what it holds already. */
export function totalCards(totals: ReportTotals): Content {
  const period = checkChoice("The period of totals", totals.period, [
    "week",
    "month",
    "quarter",
    "year",
    "all",
  ]);
  const means = readNumbers("The mean of totals", totals.mean, "INVALID_OPTION");
  const { times, observed } = totals;
  if (!Array.isArray(times) || times.length !== means.length) {
    throw invalidOption("The times of totals", `an array of ${means.length} times, as the mean is`, times);
  }
  if (means.length === 0) return undefined;
  const quantiles = readQuantiles(totals.quantiles, means.length);
  const { centre, bands } = shapeFan(means, quantiles);
  const format = columnFormat(
    [means, ...quantiles.map(({ values }) => values)].flatMap((column) => Array.from(column)),
  );

  const cards = times.slice(0, MAX_PERIODS).map((time, index) => {
    const ranges = bands.map(
      ({ label, lower, upper }) => `${label} range: ${format(lower[index])} to ${format(upper[index])}`,
    );
    const lone = quantiles.map((quantile) => `${quantileName(quantile)}: ${format(quantile.values[index])}`);
    const lines = [
      ...(bands.length > 0 ? ranges.reverse() : lone),
      ...(index === 0 && observed ? [`So far: ${format(observed)}`] : []),
    ];
    return html`<li><span>${periodName(period, String(time))}</span><strong>${format(centre.values[index])}</strong>${lines.map((line) => html`<small>${line}</small>`)}</li>`;
  });
  const cut =
    times.length > MAX_PERIODS && ` These are the first ${MAX_PERIODS} of ${countOf(times.length, period)}.`;
  return html`<div><h3>${period === "all" ? "The total" : `Totals by ${period}`}</h3>${remark([`The large figure is the ${centre.label.toLowerCase()}.`, cut])}<ul class="cards">${cards}</ul></div>`;
}
