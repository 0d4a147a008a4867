// Compiled by `npm run typecheck`, never run. Each @ts-expect-error fails the check if its line compiles.
import {
  type ForecastOptions,
  type ForecastResult,
  type ForecastRow,
  forecast,
  impact,
  type RowsOptions,
} from "../../src";
import { forecastAsync } from "../../src/async";
import type { Dataset } from "../../src/io";

interface Sale {
  shop: "north" | "south";
  store: number;
  date: Date;
  sales: number | null;
}
declare const sales: Sale[];

const result = forecast(sales, { horizon: 3 });
const [row] = result.rows();
row.shop satisfies "north" | "south";
row.store satisfies number;
row.date satisfies string;
row.lower satisfies number;
// @ts-expect-error: no threshold was asked about
row.chance satisfies number;
result.rows({ above: 5 })[0].chance satisfies number;
result.anomalies()[0].shop satisfies "north" | "south";
forecast(sales, { below: 5 }).rows({ totals: "month" })[0].chance satisfies number;
// @ts-expect-error: the view takes the threshold away
forecast(sales, { below: 5 }).rows({ below: undefined })[0].chance satisfies number;
// @ts-expect-error: a total has "(all)"
forecast(sales, { groups: "store" }).rows()[0].store satisfies number;
// @ts-expect-error: epoch milliseconds come back as ISO text
forecast([{ timestamp: 1, y: 2 }]).rows()[0].timestamp satisfies number;

const [quantiled] = result.rows({ quantiles: [0.9] });
quantiled["q0.9"] satisfies number;
quantiled.shop satisfies string;
// @ts-expect-error: quantiles take its place
quantiled.lower;
// @ts-expect-error: so they do as a default
forecast(sales, { quantiles: [0.9] }).rows()[0].median;
forecast(sales, { quantiles: [0.9] }).rows({ level: 0.5 })[0].median satisfies number;

// @ts-expect-error: misspelt
forecast(sales, { horizon: 3, totls: "month" });
// @ts-expect-error: misspelt
result.rows({ level: 0.5, total: "month" });

(await forecastAsync(sales, { above: 1, threads: 2 })).rows()[0].chance satisfies number;

const [changed] = result.whatIf({ price: (price) => 1.1 * price }).rows({ above: 1 });
[changed.change, changed.changeLower, changed.changeUpper, changed.lower, changed.chance] satisfies number[];
changed.shop satisfies "north" | "south";
const [gained] = impact(sales, { from: "2025-06-01", controls: ["north"] }).rows({ totals: "all" });
[gained.value, gained.expected, gained.change, gained.store] satisfies number[];
// @ts-expect-error: an impact needs its first time
impact(sales, {});
// @ts-expect-error: misspelt
forecast(sales, { events: [{ name: "Fair", form: "2025-06-01" }] });

// What programs wrote before rows had exact types.
declare const [options, view, dataset, name]: [ForecastOptions, RowsOptions, Dataset, string];
result satisfies ForecastResult;
forecast(dataset, options).rows(view) satisfies ForecastRow[];
forecast(JSON.parse("[]")).rows()[0].anything satisfies string | number;
forecast([], { loadModels: "" }).rows()[0].date satisfies string | number;
forecast(sales, { onProgress: ({ done }) => done.toFixed() });
[row[name], quantiled[name]] satisfies (string | number)[];
result.rows({ quantiles: [0.9] }) satisfies Record<string, string | number>[];
forecast satisfies (rows: readonly object[], options?: ForecastOptions) => ForecastResult;
