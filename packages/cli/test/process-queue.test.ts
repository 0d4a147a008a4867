import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { describeWithRedis, keysOfRuns } from "../../../config/redis";
import { freePort, startRedis } from "../../../config/redis-server";
import { salesTable, until, workplace } from "./process-support";

vi.setConfig({ testTimeout: 180_000 });

const PASSWORD = "hunter2";
const SALES = { "sales.csv": salesTable(150), "out.csv": "old" };
/** Slow enough, for a test to catch it halfway. */
const FORECAST = ["forecast", "sales.csv", "--model", "naive", "--horizon", "4", "--samples", "10000"];

async function setUp(context, files = SALES, settings = {}) {
  const redis = await startRedis({ password: PASSWORD, ...settings });
  context.onTestFinished(() => redis.close());
  const place = workplace(context, files);
  const submit = (args = FORECAST) => place.pathcast([...args, "--redis", redis.url]);
  const finishedJobs = () => Number(redis.command("EVAL", COUNT_FILLED_SLOTS, "0"));
  return { ...place, redis, submit, finishedJobs };
}

const COUNT_FILLED_SLOTS = `
  local count = 0
  for _, key in ipairs(redis.call("KEYS", "*:results:*")) do count = count + math.min(1, redis.call("STRLEN", key)) end
  return count`;

let reference: Promise<{ stdout: string }>;
/** What one thread writes for FORECAST. */
async function expectedOutput(context) {
  reference ??= workplace(context, SALES).pathcast([...FORECAST, "--threads", "1"]).ended;
  const { stdout } = await reference;
  expect(stdout.trim().split("\n")).toHaveLength(1 + 150 * 4);
  return stdout;
}

/** Freezes a worker at a moment when it holds a job and some are finished, so that the run cannot end. */
async function freezeMidRun({ child }, { redis, finishedJobs }) {
  await until(() => finishedJobs() >= 3);
  for (;;) {
    child.kill("SIGSTOP");
    await sleep(50);
    if (Number(redis.command("LLEN", "pathcast:jobs:active")) > 0) return;
    child.kill("SIGCONT");
    await sleep(10);
  }
}

describeWithRedis("the command with --redis", () => {
  // These spend most of their time waiting, so they wait together.
  test.concurrent("a killed worker's jobs are redone, and no series is lost or doubled", async (context) => {
    const place = await setUp(context);
    const doomed = await place.worker(place.redis.url);
    const run = place.submit();
    await freezeMidRun(doomed, place);
    await doomed.stop("SIGKILL");
    await place.worker(place.redis.url);
    expect(await run.ended).toMatchObject({ status: 0, stdout: await expectedOutput(context) });
  });

  test.concurrent("the run outlives a restart of Redis with persistence on", async (context) => {
    const place = await setUp(context, SALES, { persistent: true });
    const worker = await place.worker(place.redis.url);
    const run = place.submit();
    await freezeMidRun(worker, place);
    await place.redis.kill();
    worker.child.kill("SIGCONT");
    await until(() => run.output.stderr.includes("Lost the connection"));
    await place.redis.restart();
    expect(await run.ended).toMatchObject({ status: 0, stdout: await expectedOutput(context) });
    expect(run.output.stderr + worker.output.stderr).not.toContain(PASSWORD);
  });

  test.concurrent("with no worker, the run says so and takes its jobs back", async (context) => {
    const { redis, submit } = await setUp(context);
    const { status, stdout, stderr } = await submit().ended;
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/No worker is connected.*pathcast worker --redis/);
    expect(stderr).not.toContain(PASSWORD);
    expect(keysOfRuns(redis)).toEqual([]);
  });

  test.concurrent("with a worker that is connected but frozen, the run says so and ends", async (context) => {
    const { redis, submit, worker } = await setUp(context);
    (await worker(redis.url)).child.kill("SIGSTOP");
    const { status, stderr } = await submit().ended;
    expect(status).toBe(2);
    expect(stderr).toMatch(/none responds. Waiting up to 8 seconds.*none responds. Start one/s);
  });

  test.concurrent("when its worker freezes halfway, the run says so, and goes on once it thaws", async (context) => {
    const place = await setUp(context);
    const worker = await place.worker(place.redis.url);
    const run = place.submit();
    await freezeMidRun(worker, place);
    await until(() => run.output.stderr.includes("none responds"));
    worker.child.kill("SIGCONT");
    expect(await run.ended).toMatchObject({ status: 0, stdout: await expectedOutput(context) });
  });

  test("runs that share a Redis write the bytes of one thread and of two, and leave nothing", async (context) => {
    const search = { grid: { model: "threedx", period: [1, 12] }, horizon: 3 };
    const files = { "sales.csv": salesTable(20, [7]), "search.json": JSON.stringify(search) };
    const { redis, submit, pathcast, worker } = await setUp(context, files);
    const running = await worker(redis.url);
    const calls = [
      ["forecast", "sales.csv", "--samples", "100", "--min", "22"],
      ["backtest", "sales.csv", "--model", "threedx", "--horizon", "3", "--samples", "50", "--by-series"],
      ["tune", "sales.csv", "--config", "search.json", "--by-series", "--format", "json"],
    ];
    const queued = await Promise.all(calls.map((args) => submit(args).ended));
    for (const [index, args] of calls.entries()) {
      const local = await Promise.all(["1", "2"].map((n) => pathcast([...args, "--threads", n]).ended));
      const { status, stdout, stderr } = queued[index];
      expect(local).toMatchObject([
        { status: 1, stdout },
        { status: 1, stdout },
      ]);
      expect([status, stdout.includes("p19"), stderr.includes("p7")]).toEqual([1, true, true]);
    }
    expect((await running.stop("SIGTERM")).status).toBe(0);
    expect(keysOfRuns(redis)).toEqual([]);
  });

  test("a run that is killed and run again reuses the finished work", async (context) => {
    const place = await setUp(context);
    const worker = await place.worker(place.redis.url);
    const killed = place.submit();
    await freezeMidRun(worker, place);
    await killed.stop("SIGKILL");
    const finished = place.finishedJobs();
    worker.child.kill("SIGCONT");
    const again = await place.submit().ended;
    expect(again).toMatchObject({ status: 0, stdout: await expectedOutput(context) });
    expect(Number(/Reused (\d+) series/.exec(again.stderr)[1])).toBeGreaterThanOrEqual(finished);
    expect(keysOfRuns(place.redis)).toEqual([]);
  });

  test("Ctrl-C leaves the old file, and no job waiting", async (context) => {
    const place = await setUp(context);
    const worker = await place.worker(place.redis.url);
    const run = place.submit([...FORECAST, "--out", "out.csv"]);
    await freezeMidRun(worker, place);
    expect((await run.stop("SIGINT")).signal).toBe("SIGINT");
    expect(readdirSync(place.folder).sort()).toEqual(["out.csv", "sales.csv"]);
    expect(readFileSync(join(place.folder, "out.csv"), "utf8")).toBe("old");
    expect(place.redis.command("LLEN", "pathcast:jobs:wait")).toEqual(["0"]);
  });

  test("a worker of another version refuses the job, and both sides say why", async (context) => {
    const { folder, redis, start, submit } = await setUp(context);
    const batch = fileURLToPath(new URL("../../batch", import.meta.url));
    const manifest = JSON.parse(readFileSync(join(batch, "package.json"), "utf8"));
    writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, version: "99.0.0" }));
    cpSync(join(batch, "dist"), join(folder, "dist"), { recursive: true });
    symlinkSync(join(batch, "node_modules"), join(folder, "node_modules"));
    const script = `import("./dist/index.js")
      .then(({ startWorker }) => startWorker({ redis: "${redis.url}", threads: 1, onNotice: console.error }))
      .then(() => console.log("started"))`;
    const other = start(process.execPath, ["--eval", script]);
    await until(() => other.output.stdout !== "");
    const reason = `another version (@pathcast/batch is ${manifest.version} in the job and 99.0.0 on the worker)`;
    expect(await submit().ended).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
    await until(() => other.output.stderr.includes(reason));
  });

  test("TLS works with a certificate that is trusted, and only then", async (context) => {
    const { folder } = workplace(context);
    const tls = { certificate: join(folder, "redis.crt"), key: join(folder, "redis.key") };
    const request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=redis";
    const names = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", tls.certificate, "-keyout", tls.key];
    execFileSync("openssl", [...request.split(" "), ...names], { stdio: "ignore" });
    const { redis, submit, pathcast, worker } = await setUp(context, { "sales.csv": salesTable(2) }, { tls });
    const trusting = { NODE_EXTRA_CA_CERTS: tls.certificate, PATHCAST_REDIS_URL: redis.url };
    await worker(redis.url, trusting);
    expect(await pathcast(FORECAST, trusting).ended).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("\np1,"),
    });
    const refused = await submit().ended;
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("NODE_EXTRA_CA_CERTS") });
  });
});

test.for([FORECAST, ["worker"]])(
  "%s names a Redis that it cannot reach, but not the password",
  async (args, context) => {
    const address = `127.0.0.1:${await freePort()}`;
    const run = await workplace(context, SALES).pathcast([
      ...args,
      "--redis",
      `redis://:${PASSWORD}@${address}`,
    ]).ended;
    expect(run).toMatchObject({ status: 2, stdout: "" });
    expect(run.stderr).toContain(`Cannot use Redis at redis://${address}`);
    expect(run.stderr).not.toContain(PASSWORD);
  },
);
