import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { runBatch } from "../src";
import { answersInOrder } from "../src/in-order";
import { collect, NAIVE, products } from "./support";

function countThreadsStarted() {
  const started = vi.fn();
  process.on("worker", started);
  onTestFinished(() => void process.off("worker", started));
  return started;
}

test("two threads give what one gives, failures in their places", async () => {
  const started = countThreadsStarted();
  const items = products(300).map((item, index) => (index % 97 ? item : { id: item.id, series: [] }));
  const task = { ...NAIVE, save: true };
  const one = await collect(task, items, { threads: 1 });
  expect(started).not.toHaveBeenCalled();
  expect(await collect(task, items, { threads: 2 })).toStrictEqual(one);
  expect(started).toHaveBeenCalledTimes(2);
  expect(one.filter(({ error }) => error).map(({ id }) => id)).toEqual(["p0", "p97", "p194", "p291"]);
});

test("a small job starts no thread", async () => {
  const started = countThreadsStarted();
  expect(await collect(NAIVE, products(10), { threads: 4 })).toHaveLength(10);
  expect(await collect(NAIVE, [], { threads: 4 })).toEqual([]);
  expect(started).not.toHaveBeenCalled();
});

test("answers that come in reverse are given in order", async () => {
  async function* chunks() {
    for (const delay of [30, 20, 10, 0]) yield { items: [delay], request: String(delay) };
  }
  const executor = { capacity: () => 4, run: (request) => sleep(Number(request), { reply: request }) };
  const replies = [];
  for await (const { answer } of answersInOrder(chunks(), executor)) replies.push(answer.reply);
  expect(replies).toEqual(["30", "20", "10", "0"]);
});

test("progress counts results and failures, and each result holds its own item", async () => {
  const items = [...products(2), { id: "empty", series: [], context: () => "stays here" }];
  const onProgress = vi.fn();
  const results = await collect(NAIVE, items, { onProgress });
  expect(results[2].item).toBe(items[2]);
  expect(onProgress.mock.calls.flat()).toEqual([
    { done: 1, failed: 0, reused: 0 },
    { done: 2, failed: 0, reused: 0 },
    { done: 3, failed: 1, reused: 0 },
  ]);
});

describe.each([1, 2])("with %i threads", (threads) => {
  test("an endless input is read only a little ahead, and closed when the loop ends", async () => {
    const source = { read: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield { id: String(source.read++), series: [1, 2, 3] };
      } finally {
        source.closed = true;
      }
    }
    for await (const { id } of runBatch(NAIVE, endless(), { threads })) {
      if (id !== "1000") continue;
      await sleep(200);
      break;
    }
    expect(source.read).toBeLessThan(1000 + 300 * threads);
    expect(source.closed).toBe(true);
  });

  test("results flow, and a signal stops the batch, while the input hangs", async () => {
    async function* hanging() {
      yield* products(20);
      await new Promise(() => {});
    }
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 20 && setTimeout(() => controller.abort(new Error("Enough")));
    const options = { threads, signal: controller.signal, onProgress };
    await expect(collect(NAIVE, hanging(), options)).rejects.toThrow("Enough");
  });

  test("an error of the input is thrown", async () => {
    function* broken() {
      yield* products(40);
      throw new Error("Unreadable");
    }
    await expect(collect(NAIVE, broken(), { threads })).rejects.toThrow("Unreadable");
  });

  test("an option that suits no series is thrown with its code", async () => {
    const task = { ...NAIVE, options: { model: "naive", perod: 1 } };
    await expect(collect(task, products(40), { threads })).rejects.toMatchObject({ code: "UNKNOWN_OPTION" });
  });
});

test.each([
  [[], { threads: 0 }, /threads must be/],
  [[], { thread: 2 }, /no option "thread"/],
  [[], { signal: true }, /signal must be/],
  [{ id: "a" }, {}, /items must be/],
  [[{ id: 7, series: [1] }], {}, /id must be a string/],
  [[{ id: "a", values: [1] }], {}, /no option "values"/],
])("%o with %o is refused", async (items, options, message) => {
  await expect(collect(NAIVE, items, options)).rejects.toThrow(message);
});

test.each([
  ["module", 'import { runBatch } from "@pathcast/batch"; import { createRequire } from "node:module";'],
  [
    "commonjs",
    'const { runBatch } = require("@pathcast/batch"), { createRequire } = require("node:module");',
  ],
])("the built package runs threads from %s, loads no queue, and lets the process end", (type, imports) => {
  const script = `${imports} (async () => {
    const items = Array.from({ length: 40 }, (_, id) => ({ id: String(id), series: [42, 42] }));
    let total = 0;
    const task = ${JSON.stringify(NAIVE)};
    for await (const { value } of runBatch(task, items, { threads: 2 })) total += value.mean[0];
    const loaded = Object.keys(createRequire(process.cwd() + "/").cache);
    console.log(total + " " + loaded.some((path) => /bullmq|ioredis/.test(path)));
  })()`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const output = execFileSync(process.execPath, [`--input-type=${type}`, "--eval", script], { cwd });
  expect(String(output)).toBe("1680 false\n");
});

test("a batch of one series is stopped in the middle of its fit", async () => {
  const endless = { kind: "forecast", options: { model: "threedx" }, samples: 1e6, horizon: 200 };
  await expect(collect(endless, products(1), { signal: AbortSignal.timeout(50) })).rejects.toThrow(/timeout/);
});

test("a lone backtest that can be stopped still tells of its fits", async () => {
  const seen = [];
  const task = { kind: "backtest", options: { models: ["naive"], horizon: 2 }, samples: 5 };
  await collect(task, products(1), {
    signal: new AbortController().signal,
    onProgress: ({ fits }) => seen.push(fits?.done),
  });
  expect(seen).toEqual([1, 2, 3, undefined]);
});
