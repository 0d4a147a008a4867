// How reading grows with the rows, its cost beside papaparse's bare splitting of the same text, and
// its memory for 100,000 series. Each case runs in a process of its own, so that peaks do not mix.
// usage: npm run bench -- reading
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { createRandom } from "pathcast";
import { readSeries } from "pathcast/io";
import { printTable, retainedMegabytes } from "./support/measure";

interface Case {
  rows: number;
  header: string;
  line(row: number, value: number): string;
}

const MONTHS = Array.from({ length: 60 }, (_, month) =>
  new Date(Date.UTC(2020, month)).toISOString().slice(0, 10),
);

const minutes = (rows: number): Case => ({
  rows,
  header: "time,load",
  line: (row, value) => `${new Date(1.6e12 + 60_000 * row).toISOString().slice(0, 16)},${value.toFixed(2)}`,
});

const products = (count: number, interleaved = false): Case => ({
  rows: 60 * count,
  header: "unique_id,ds,y",
  line(row, value) {
    const [product, month] = interleaved
      ? [row % count, Math.floor(row / count)]
      : [Math.floor(row / 60), row % 60];
    return `product-${product},${MONTHS[month]},${value.toFixed(2)}`;
  },
});

const CASES: Record<string, Case> = {
  "1 series of 100,000 minutes": minutes(100_000),
  "1 series of 1,000,000 minutes": minutes(1_000_000),
  "10,000 series of 60 months": products(10_000),
  "100,000 series of 60 months": products(100_000),
  "the same, interleaved": products(100_000, true),
};

const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

async function measure({ rows, header, line }: Case) {
  // The file is made as it is read, so it takes no memory. The time that this takes is left out.
  let making = 0;
  function* chunks() {
    const random = createRandom(1);
    yield Buffer.from(`${header}\n`);
    for (let from = 0; from < rows; from += 2000) {
      const before = cpuSeconds();
      const lines = Array.from({ length: 2000 }, (_, index) => `${line(from + index, 1000 * random())}\n`);
      const chunk = Buffer.from(lines.join(""));
      making += cpuSeconds() - before;
      yield chunk;
    }
  }
  const clock = () => cpuSeconds() - making;

  const start = clock();
  const dataset = await readSeries(chunks());
  for (let index = 0; index < dataset.size; index++) dataset.get(index);
  const reading = clock() - start;
  const peak = process.resourceUsage().maxRSS / 1024;
  const kept = retainedMegabytes();

  const io = createRequire(createRequire(import.meta.url).resolve("pathcast/package.json")).resolve(
    "@pathcast/io/package.json",
  );
  const papaparse: { parse(text: string): unknown } = createRequire(io)("papaparse");
  const peerStart = clock();
  for (const chunk of chunks()) papaparse.parse(chunk.toString());
  return {
    Series: dataset.size,
    "CPU, s": reading.toFixed(2),
    "Times papaparse alone": (reading / (clock() - peerStart)).toFixed(1),
    "Peak MB": peak.toFixed(0),
    "MB kept": kept.toFixed(0),
  };
}

const chosen = CASES[process.argv[2]];
if (chosen) console.log(JSON.stringify(await measure(chosen)));
else {
  const run = (name: string) =>
    execFileSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url), name]);
  printTable(Object.keys(CASES).map((name) => ({ File: name, ...JSON.parse(run(name).toString()) })));
}
