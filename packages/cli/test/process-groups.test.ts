import { expect, test } from "vitest";
import { describeWithRedis } from "../../../config/redis";
import { startRedis } from "../../../config/redis-server";
import { workplace } from "./process-support";

/** Three years of 24 products in 3 aisles, the last of which is new. */
const lines = Array.from({ length: 24 * 36 }, (_, index) => {
  const [product, month] = [Math.floor(index / 36), index % 36];
  const date = new Date(Date.UTC(2021, month, 1)).toISOString().slice(0, 10);
  const sales = 20 + product + 3 * (month % 12) + ((index * index) % 11);
  return product === 23 && month < 31 ? "" : `a${product % 3},p${product},${date},${sales}\n`;
});
const FILES = { "sales.csv": `aisle,product,date,sales\n${lines.join("")}` };
const FORECAST = ["forecast", "sales.csv", "--groups", "aisle/product", "--model", "naive", "--quiet"];

async function expectAsOneThread(pathcast, flags) {
  const [one, other] = await Promise.all(
    [["--threads", "1"], flags].map((more) => pathcast([...FORECAST, ...more]).ended),
  );
  expect(one.stdout.trim().split("\n")).toHaveLength(1 + 12 * (1 + 3 + 24));
  expect(other).toEqual(one);
}

test("two threads write the grouped forecast that one does", (context) =>
  expectAsOneThread(workplace(context, FILES).pathcast, ["--threads", "2"]));

describeWithRedis("groups with --redis", () => {
  test("a worker gives the grouped forecast that one thread does", async (context) => {
    const redis = await startRedis();
    context.onTestFinished(() => redis.close());
    const place = workplace(context, FILES);
    await place.worker(redis.url);
    await expectAsOneThread(place.pathcast, ["--redis", redis.url]);
  });
});
