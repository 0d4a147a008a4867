// Whether a check foretells the next windows' errors on rossmann, and how long a million stored rows take to score.
// usage: npm run bench -- track-record DATA_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { forecast, type ScoreRow, score } from "pathcast";
import { readColumns, readSeries } from "pathcast/io";
import { dataFolder } from "./support/data";
import { printTable } from "./support/measure";

const folder = dataFolder("business/rossmann.csv.gz");
const [HORIZON, FOLDS] = [14, 6];
const dayAfter = (start: string, days: number) =>
  new Date(Date.parse(start) + days * 86_400_000).toISOString().slice(0, 10);

const shops = await readSeries(readFileSync(join(folder, "business", "rossmann.csv.gz")), {
  regressors: ["open", "promo", "holiday", "school_holiday"],
});
const windowsFrom = (start: string) =>
  Array.from({ length: FOLDS }, (_, fold) => dayAfter(start, fold * HORIZON)).flatMap((made) =>
    forecast(shops, { from: made, horizon: HORIZON })
      .rows()
      .map((row) => ({ ...row, made })),
  );

/** The shops err together, so the noise is that between the windows. */
function withNoise(rows: ScoreRow[], name: "wape" | "coverage"): string {
  const [all, ...windows] = rows.map((row) => 100 * Number(row[name])).reverse();
  const variance = windows.reduce((sum, one) => sum + (one - all) ** 2, 0) / (windows.length - 1);
  return `${all.toFixed(1)} ± ${Math.sqrt(variance / windows.length).toFixed(1)}`;
}

printTable(
  ["2014-05-05", "2015-05-04"].map((from) => {
    const checked = forecast(shops, { from, horizon: HORIZON }).check({ folds: FOLDS }).rows().at(-1);
    const later = score(windowsFrom(from), shops, { by: "made" }).rows();
    return {
      "Checked on": from,
      "wape, %": (100 * Number(checked?.wape)).toFixed(1),
      "Then, with its standard error": withNoise(later, "wape"),
      "coverage, %": (100 * Number(checked?.coverage)).toFixed(1),
      Then: withNoise(later, "coverage"),
    };
  }),
);

// 1,000 series, each with 72 daily forecasts of 14 days.
const days = Array.from({ length: 200 }, (_, day) => dayAfter("2025-01-01", day));
const [said, came] = [["made,shop,date,mean,median,lower,upper"], ["shop,date,sales"]];
for (let shop = 0; shop < 1000; shop++) {
  for (const [day, date] of days.entries()) came.push(`s${shop},${date},${100 + ((shop + day * day) % 23)}`);
  for (let row = 0; row < 72 * HORIZON; row++) {
    const [made, mean] = [
      100 + Math.floor(row / HORIZON),
      100 + ((shop * 1009 + row * 7919) % 230_003) / 10_000,
    ];
    const figures = [0, -0.5, -9, 9].map((shift) => (mean + shift).toFixed(4));
    said.push(`${days[made]},s${shop},${days[made + (row % HORIZON)]},${figures}`);
  }
}
const [saidBytes, cameBytes] = [said, came].map((lines) => Buffer.from(lines.join("\n")));

async function cpuSeconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
const reading = await cpuSeconds(async () => {
  const [table, values] = [await readColumns(saidBytes), await readSeries(cameBytes)];
  for (const name of table.columns)
    table[({ date: "times", number: "numbers", text: "texts", empty: "texts" } as const)[table.kind(name)]](
      name,
    );
  for (let index = 0; index < values.size; index++) values.get(index);
});
const both = await cpuSeconds(async () =>
  score(await readColumns(saidBytes), await readSeries(cameBytes)).rows(),
);
printTable([
  {
    "Stored rows": said.length - 1,
    "Reading, s": reading.toFixed(1),
    "Reading and scoring, s": both.toFixed(1),
    Ratio: (both / reading).toFixed(2),
  },
]);
