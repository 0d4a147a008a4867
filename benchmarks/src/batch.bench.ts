// The command on many series: `npm run bench -- batch DATA_FOLDER [PARTS] [MODEL] [REPEATS]`, where PARTS
// is any of threads,memory,queue. The times are by the clock, so run it on an idle machine.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "pathcast";
import { type RedisServer, startRedis } from "../../config/redis-server";
import { BINARY, measureForecast, type Run } from "./support/command";
import { dataFolder } from "./support/data";
import { printTable } from "./support/measure";

const M3 = "m3-monthly-train.csv";
const ROWS = 60;
const [parts = "threads,memory,queue", model = "auto", repeats = "3"] = process.argv.slice(3);
const scratch = mkdtempSync(join(tmpdir(), "pathcast-bench-"));

const forecast = (file: string, flags: string[]) => measureForecast(file, join(scratch, "out.csv"), flags);

/** The fastest of several runs of each way, taken in turns. All must write the same bytes. */
async function fastest(ways: (() => Promise<Run>)[]): Promise<Run[]> {
  const best: Run[] = [];
  for (let round = 0; round < Number(repeats); round++) {
    for (const [index, way] of ways.entries()) {
      const run = await way();
      if (run.digest !== (best[0] ?? run).digest) throw new Error("Two runs wrote different bytes.");
      if (run.seconds < (best[index]?.seconds ?? Infinity)) best[index] = run;
    }
  }
  return best;
}

/** Writes `count` monthly series of 60 rows, series by series or month by month. */
function writeProducts(count: number, interleaved: boolean): string {
  const file = join(scratch, "products.csv");
  const random = createRandom(1);
  const months = Array.from({ length: ROWS }, (_, row) => new Date(Date.UTC(2020, row, 1)).toISOString());
  const line = (series: number, row: number) => {
    const value =
      50 + (series % 200) + row / 2 + 10 * Math.sin(((series + row) * Math.PI) / 6) + 8 * random();
    return `product-${series},${months[row].slice(0, 10)},${value.toFixed(2)}\n`;
  };
  writeFileSync(file, "unique_id,ds,y\n");
  const [blocks, length] = interleaved ? [ROWS, count] : [count, ROWS];
  for (let block = 0; block < blocks; block++) {
    const lines = Array.from({ length }, (_, index) =>
      interleaved ? line(index, block) : line(block, index),
    );
    appendFileSync(file, lines.join(""));
  }
  return file;
}

const columnsOf = (run: Run) => ({
  Seconds: run.seconds.toFixed(2),
  "CPU seconds": run.cpuSeconds.toFixed(2),
  "Peak MB": run.peakMegabytes.toFixed(0),
});
const onM3 = (flags: string[]) => () =>
  forecast(join(dataFolder(M3), M3), ["--model", model, "--period", "12", "--horizon", "18", ...flags]);

async function threads(): Promise<void> {
  const runs = await fastest([onM3(["--threads", "1"]), onM3(["--threads", "2"])]);
  console.log(`M3 monthly, ${model}, the fastest of ${repeats} runs:`);
  const speedUp = (run: Run) => (runs[0].seconds / run.seconds).toFixed(2);
  printTable(runs.map((run, index) => ({ Threads: index + 1, ...columnsOf(run), "Speed-up": speedUp(run) })));
}

async function memory(): Promise<void> {
  const rows = [];
  let baseline: Run | undefined;
  for (const [count, order] of [
    [10_000, "grouped"],
    [100_000, "grouped"],
    [100_000, "interleaved"],
  ] as const) {
    const run = await forecast(writeProducts(count, order === "interleaved"), [
      "--model",
      model,
      "--threads",
      "2",
    ]);
    baseline ??= run;
    const ratio = (run.seconds / baseline.seconds).toFixed(1);
    rows.push({ Series: count, Ids: order, ...columnsOf(run), "Times the first": ratio });
  }
  console.log(`Series of ${ROWS} rows, ${model}, two threads, one run each:`);
  printTable(rows);
}

async function queue(): Promise<void> {
  const redis = await startRedis({ persistent: true });
  const worker = spawn(process.execPath, [BINARY, "worker", "--redis", redis.url, "--threads", "2"]);
  try {
    await once(worker.stderr, "data");
    const [local, queued] = await fastest([onM3(["--threads", "2"]), onM3(["--redis", redis.url])]);
    console.log(`M3 monthly, ${model}, the fastest of ${repeats} runs (the worker stays up between them):`);
    const row = (Where: string, run: Run) => ({
      Where,
      Seconds: run.seconds.toFixed(2),
      "Times the first": (run.seconds / local.seconds).toFixed(2),
    });
    printTable([row("two threads", local), row("one worker of two threads, through Redis", queued)]);
    await serialCosts(redis);
  } finally {
    await stop(worker);
    await redis.close();
  }
}

/** What no number of workers shares out. It does not depend on the model, so the cheapest one is used. */
async function serialCosts(redis: RedisServer): Promise<void> {
  const count = 30_000;
  const info = () => Object.fromEntries(redis.command("INFO").map((line) => line.split(":")));
  const file = writeProducts(count, false);
  await redis.kill();
  await redis.restart();
  const before = info();
  const run = await forecast(file, ["--model", "naive", "--samples", "100", "--redis", redis.url]);
  const after = info();
  const growth = (...names: string[]) => names.reduce((sum, name) => sum + (after[name] - before[name]), 0);
  const bytesHeld = after.used_memory_peak - before.used_memory;
  console.log(`For each of ${count} series of ${ROWS} rows, 12 steps ahead:`);
  printTable([
    {
      "Command's CPU, µs": ((run.cpuSeconds * 1e6) / count).toFixed(0),
      "Redis's CPU, µs": ((growth("used_cpu_sys", "used_cpu_user") * 1e6) / count).toFixed(0),
      "Redis's traffic, bytes": (growth("total_net_input_bytes", "total_net_output_bytes") / count).toFixed(
        0,
      ),
      "Redis's peak memory, bytes": (bytesHeld / count).toFixed(0),
    },
  ]);
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, "exit");
}

const PARTS: Record<string, () => Promise<void>> = { threads, memory, queue };
try {
  for (const part of parts.split(",")) {
    if (!Object.hasOwn(PARTS, part)) throw new Error(`The parts are ${Object.keys(PARTS)}; got "${part}".`);
    await PARTS[part]();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
