// The faults that need processes of their own are tested through the command, in packages/pathcast.
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, test, vi } from "vitest";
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

async function setUpUser({ onTestFinished }, rules) {
  const server = await startRedis();
  onTestFinished(() => server.close());
  server.command("ACL", "SETUSER", "app", "on", ">secret", ...rules.split(" "));
  return { server, redis: `redis://app:secret@127.0.0.1:${server.port}` };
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
      if (results.push(result) === 5) await server.kill().then(() => server.restart());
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

  test.concurrent.for(["-@dangerous", "-@dangerous -client"])(
    "works, in silence, for a user with %s",
    async (rules, context) => {
      const { server, redis } = await setUpUser(context, `~pathcast:* +@all ${rules}`);
      const onNotice = vi.fn();
      const worker = await startWorker({ redis, threads: 1, onNotice });
      context.onTestFinished(() => worker.close());
      context
        .expect(await collect(NAIVE, products(20), { redis }))
        .toEqual(await inline(NAIVE, products(20)));
      await worker.close();
      context.expect(onNotice).not.toHaveBeenCalled();
      context.expect(keysOfRuns(server)).toEqual([]);
      context.expect(server.command("EXISTS", "pathcast:workers")).toEqual(["0"]);
    },
  );

  test.concurrent("misses the workers where clients may not be listed", async (context) => {
    const { redis } = await setUpUser(context, "~* +@all -client|list");
    await context
      .expect(collect(NAIVE, products(5), { redis, patienceSeconds: 2 }))
      .rejects.toMatchObject({ code: "NO_WORKER" });
  });

  test.concurrent.for(["~* +@all -@scripting", "~other:* +@all"])(
    "names the permissions that a user with %s lacks, and disconnects",
    async (rules, context) => {
      const { server, redis } = await setUpUser(context, rules);
      const remedy = /NOPERM.*needs the permissions ~pathcast:\* \+@all -@dangerous/;
      await context.expect(startWorker({ redis, threads: 1 })).rejects.toThrow(remedy);
      await context.expect(collect(NAIVE, products(5), { redis })).rejects.toThrow(remedy);
      await vi.waitFor(
        () => context.expect(server.command("CLIENT", "LIST").join()).not.toContain("user=app"),
        SOON,
      );
    },
  );

  test.concurrent("has workers that neither flood the log nor Redis while it refuses them", async (context) => {
    const { server, redis, log } = await setUp(context);
    server.command("ACL", "SETUSER", "default", "-@scripting");
    // Wakes the worker, which then asks for a job.
    server.command("ZADD", "pathcast:jobs:marker", "0", "0");
    const started = performance.now();
    await sleep(2500);
    const refusals = Number(/NOPERM:count=(\d+)/.exec(server.command("INFO", "errorstats").join())[1]);
    context.expect(refusals / ((performance.now() - started) / 1000)).toBeLessThan(20);
    context.expect(log.join()).toContain("NOPERM");
    context.expect(log).toEqual([...new Set(log)]);
    server.command("ACL", "SETUSER", "default", "+@all");
    context.expect(await collect(NAIVE, products(3), { redis })).toHaveLength(3);
  });

  test.concurrent("frees a Redis that its results have filled, and says what to do", async (context) => {
    const { server, redis } = await setUp(context);
    await collect(NAIVE, products(3), { redis });
    const used = Number(/used_memory:(\d+)/.exec(server.command("INFO", "memory").join())[1]);
    server.command("CONFIG", "SET", "maxmemory", String(used + 1_500_000));
    const large = { ...NAIVE, horizon: 500, samples: 5 };
    await context
      .expect(collect(large, products(500), { redis }))
      .rejects.toThrow(/OOM.*raise its maxmemory/);
    context.expect(server.command("KEYS", "*:results:*")).toEqual([]);
    context.expect(await collect(NAIVE, products(20), { redis })).toEqual(await inline(NAIVE, products(20)));
  });

  test.concurrent("waits for a Redis that is still loading its data", async (context) => {
    const { server, redis, log } = await setUp(context);
    server.command(
      "EVAL",
      "for key = 1, 300 do redis.call('SET', key, string.rep(redis.sha1hex(key), 50)) end",
      "0",
    );
    server.command("SAVE");
    await server.kill();
    await server.restart({ "key-load-delay": 5000, "loading-process-events-interval-bytes": 1024 });
    context.expect(await collect(NAIVE, products(3), { redis })).toHaveLength(3);
    context.expect(server.command("INFO", "errorstats").join()).toContain("LOADING");
    context
      .expect(log)
      .toEqual([`Lost the connection to Redis at ${redis}. Trying again.`, `Redis at ${redis} is back.`]);
  });

  test.concurrent("warns of a Redis that may drop keys", async (context) => {
    const { server, redis } = await setUp(context);
    server.command("CONFIG", "SET", "maxmemory-policy", "allkeys-lru");
    const onNotice = vi.fn();
    await collect(NAIVE, products(3), { redis, onNotice });
    context.expect(onNotice).toHaveBeenCalledWith(expect.stringContaining("noeviction, not allkeys-lru"));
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
