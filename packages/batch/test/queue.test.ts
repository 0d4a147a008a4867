// The faults that need processes of their own are tested through the command, in packages/pathcast.
import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { test, vi } from "vitest";
import { describeWithRedis, keysOfRuns } from "../../../config/redis";
import { startRedis } from "../../../config/redis-server";
import { runBatch, startWorker } from "../src";
import { jobIdOf, QUEUE, slotOf } from "../src/queue/protocol";
import { installedRelease } from "../src/release";
import { collect, NAIVE, products } from "./support";

const SOON = { timeout: 30_000 };

async function setUp({ onTestFinished }, settings) {
  const server = await startRedis(settings);
  onTestFinished(() => server.close());
  const log = [];
  const worker = await startWorker({ redis: server.url, threads: 1, onNotice: (line) => log.push(line) });
  onTestFinished(() => worker.close());
  return { server, redis: server.url, worker, log };
}

const inline = (task, items) => collect(task, items, { threads: 1 });

describeWithRedis("the queue", () => {
  test.concurrent("gives what one thread gives, and leaves nothing behind", async (context) => {
    const { server, redis } = await setUp(context, { password: "p/w#1%" });
    const [repeated, ...others] = products(120);
    const items = [repeated, repeated, ...others, { id: "empty", series: [Number.NaN] }];
    const task = { ...NAIVE, save: true };
    context.expect(await collect(task, items, { redis })).toStrictEqual(await inline(task, items));
    context.expect(await collect(task, [], { redis })).toEqual([]);
    context.expect(keysOfRuns(server)).toEqual([]);
  });

  test.concurrent("keeps runs apart, and serves identical ones that overlap", async (context) => {
    const { server, redis } = await setUp(context);
    const items = products(60);
    const tasks = [NAIVE, { ...NAIVE, seed: 2 }, NAIVE];
    const results = await Promise.all(tasks.map((task) => collect(task, items, { redis })));
    context.expect(results).toEqual(await Promise.all(tasks.map((task) => inline(task, items))));
    const leftOver = () => keysOfRuns(server).filter((key) => key.includes("job-"));
    await vi.waitFor(() => context.expect(leftOver()).toEqual([]), SOON);
  });

  test.concurrent("keeps an unfinished run's results for a day, and reuses them", async (context) => {
    const { server, redis } = await setUp(context);
    const items = products(100);
    for await (const { id } of runBatch(NAIVE, items, { redis })) if (id === "p49") break;
    const [slot] = server.command("KEYS", "*:results:*");
    context.expect(Number(server.command("TTL", slot))).toBeGreaterThan(86_000);
    const onProgress = vi.fn();
    context.expect(await collect(NAIVE, items, { redis, onProgress })).toEqual(await inline(NAIVE, items));
    context.expect(onProgress.mock.lastCall[0].reused).toBeGreaterThanOrEqual(50);
    context.expect(keysOfRuns(server)).toEqual([]);
  });

  test.concurrent("finishes after a restart of a Redis that kept nothing", async (context) => {
    const { server, redis, log } = await setUp(context);
    const items = products(100);
    const results = [];
    for await (const result of runBatch(NAIVE, items, { redis })) {
      if (results.push(result) === 5) await server.kill().then(server.restart);
    }
    context.expect(results).toEqual(await inline(NAIVE, items));
    context
      .expect(log.slice(0, 2))
      .toEqual([`Lost the connection to Redis at ${redis}. Trying again.`, `Redis at ${redis} is back.`]);
  });

  test.concurrent("gives up on a Redis that stays away, and its worker still closes", async (context) => {
    const { server, redis, worker } = await setUp(context);
    const onProgress = ({ done }) => done === 5 && server.kill();
    await context
      .expect(collect(NAIVE, products(500), { redis, patienceSeconds: 2, onProgress }))
      .rejects.toThrow(/has not answered for 2 seconds/);
    await worker.close();
  });

  test.concurrent("does not count the workers of another database, and takes its jobs back", async (context) => {
    const { server, redis } = await setUp(context);
    await context
      .expect(collect(NAIVE, products(40), { redis: `${redis}/1`, patienceSeconds: 4 }))
      .rejects.toMatchObject({ code: "NO_WORKER" });
    context.expect(server.command("-n", "1", "KEYS", "*job-*")).toEqual([]);
  });

  test.concurrent("throws a task's fault, and a full Redis", async (context) => {
    const { server, redis } = await setUp(context);
    const task = { ...NAIVE, options: { model: "naive", perod: 1 } };
    await context.expect(collect(task, products(40), { redis })).rejects.toThrow(/no option "perod"/);
    context.expect(server.command("KEYS", "*:results:*")).toEqual([]);
    server.command("CONFIG", "SET", "maxmemory", "1");
    await context.expect(collect(NAIVE, products(40), { redis })).rejects.toThrow(/refused a command: OOM/);
  });

  test.concurrent("names a wrong or absent password without showing it", async (context) => {
    const server = await startRedis({ password: "hunter2" });
    context.onTestFinished(() => server.close());
    for (const login of [":hunter3@", ""]) {
      const redis = `redis://${login}127.0.0.1:${server.port}`;
      const error = await collect(NAIVE, products(1), { redis }).catch((thrown) => thrown);
      context.expect(error.message).toMatch(/(WRONGPASS|NOAUTH).*Give the right password/);
      context.expect(inspect(error, { depth: null })).not.toContain("hunter");
    }
  });

  test.concurrent("gives up on a port that accepts and never answers", async (context) => {
    const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
    context.onTestFinished(() => void silent.close());
    await once(silent, "listening");
    const redis = `redis://127.0.0.1:${silent.address().port}`;
    await context.expect(startWorker({ redis })).rejects.toThrow(/no answer in 5 seconds/);
  });

  test.concurrent("has workers that check a job before they use it, and go on", async (context) => {
    const { redis, log } = await setUp(context);
    const connection = new Redis(redis);
    context.onTestFinished(() => connection.disconnect());
    const queue = new Queue(QUEUE.name, { connection, prefix: QUEUE.prefix });
    const release = installedRelease();
    await queue.add("compute", { hello: 1 });
    await queue.add("compute", { release: { ...release, "@pathcast/tulip": "0.0.1" }, request: "{}" });
    await queue.add("compute", { release, request: "{}" });
    await vi.waitFor(() => context.expect(log).toHaveLength(3), SOON);
    context.expect(log.join("\n")).toMatch(/not made by Pathcast/);
    context.expect(log.join("\n")).toMatch(/@pathcast\/tulip is 0\.0\.1 in the job and \d\S+ on the worker/);
    context.expect(log.join("\n")).toMatch(/do not match its checksum/);

    const data = { release, request: '{"task":{"kind":"shell"},"items":[]}' };
    const slot = slotOf(jobIdOf(data));
    await connection.set(slot, "");
    await queue.add("compute", data, { jobId: jobIdOf(data) });
    await vi.waitFor(() => context.expect(log.at(-1)).toMatch(/kind must be one of/), SOON);
    context.expect(await collect(NAIVE, products(3), { redis })).toHaveLength(3);
  });
});
