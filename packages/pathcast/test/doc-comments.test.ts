// Runs each `@example` of the doc comments, with every export and the values of `scope` at hand.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { runCommand } from "@pathcast/cli";
import * as kit from "@pathcast/core/kit";
import ts from "typescript";
import { expect, test } from "vitest";
import { readPackages, root } from "../../../scripts/packages.mjs";
import * as pathcast from "../src";
import * as asynchronous from "../src/async";
import * as batch from "../src/batch";
import * as holidays from "../src/holidays";
import * as io from "../src/io";
import * as plot from "../src/plot";

const SALES_FILE = join(root, "samples", "air-passengers.csv");
const { series } = (await io.readSeries(readFileSync(SALES_FILE))).get(0);
const sales = Array.from(series.values.subarray(0, 72));
const times = pathcast.calendarTimes(series.calendar, 0, sales.length);
const model = pathcast.fitNaive(sales, { period: 12 });
const forecast = model.predict({ horizon: 12, samples: 100 });
const summary = { mean: forecast.mean(), quantiles: [{ probability: 0.5, values: forecast.median() }] };
const grid = { period: [1, 12] };
const options = { grid, horizon: 12, maxSplits: 2 };

const scope = {
  ...{ ...kit, ...pathcast, ...asynchronous, ...batch, ...holidays, ...io, ...plot },
  ...{ sales, load: sales, values: sales, times, dates: times.slice(5, 8), catalogue: [sales] },
  ...{ model, text: JSON.stringify(model), forecast, ...summary, grid, options },
  price: sales.map((_, row) => 5 + (row % 3)),
  actual: series.values.subarray(72, 84),
  predicted: forecast.median(),
  entries: [{ id: "north", history: sales, ...summary }],
  search: pathcast.gridSearch(pathcast.fitNaive, sales, options),
  console: { log() {}, table() {} },
  process: {},
  readFile: async () => readFileSync(SALES_FILE),
  async runCommand(args) {
    const [stdin, stdout, stderr] = [0, 1, 2].map(() => new PassThrough().resume());
    const withSample = args.map((arg) => (arg === "sales.csv" ? SALES_FILE : arg));
    expect(await runCommand(withSample, { streams: { stdin, stdout, stderr } })).toBe(0);
  },
};

const examples = readPackages().flatMap(({ folder, path }) =>
  readdirSync(join(path, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const found = readFileSync(join(path, "src", file), "utf8").matchAll(
        /@example\b(.*?)(?=@example|\*\/)/gs,
      );
      return Array.from(found, ([, code]) => [`${folder}/src/${file}`, code.replace(/^ *\*/gm, "").trim()]);
    }),
);

test.each(examples)("an example in %s runs", async (_, code) => {
  const script = ts.transpile(`async function example() {\n${code}\n}`, { target: ts.ScriptTarget.ES2022 });
  // `forecast` is the function where an example calls it, and otherwise some paths.
  const own = /\bforecast\(/.test(code) ? { ...scope, forecast: pathcast.forecast } : scope;
  const run = new Function(...Object.keys(own), `${script}\nreturn example();`);
  await expect(run(...Object.values(own))).resolves.toBeUndefined();
});
