import { inspect } from "node:util";
import { expect, test } from "vitest";
import { freePort } from "../../../config/redis-server";
import { startWorker } from "../src";
import { parseRedisUrl } from "../src/queue/address";
import { collect, NAIVE, products } from "./support";

test("a URL is taken apart, and its label has no login", () => {
  expect(parseRedisUrl("rediss://ana:p%2Fw@d@[::1]:7000/3")).toEqual({
    label: "rediss://[::1]:7000/3",
    host: "::1",
    port: 7000,
    db: 3,
    username: "ana",
    password: "p/w@d",
    secure: true,
  });
  expect(parseRedisUrl("redis://localhost")).toMatchObject({ port: 6379, db: 0, secure: false });
});

test.each([
  ":hunter2@localhost:6379",
  "http://:hunter2@localhost",
  "redis://:hunter2@",
  "redis://:hunter2@localhost:port",
  "redis://ana:12/hunter2@localhost",
  "redis://ana:12#hunter2@localhost",
  "redis://localhost?password=hunter2",
  "redis://:hunter2%@localhost",
])("%s is refused without being repeated", (url) => {
  expect(() => parseRedisUrl(url)).toThrow(/^The Redis URL (?!.*hunter2)/);
});

test("a closed port is named, and nothing in the error holds the password", async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const redis = `redis://:hunter2@${address}`;
  for (const attempt of [() => collect(NAIVE, products(1), { redis }), () => startWorker({ redis })]) {
    const error = await attempt().catch((thrown) => thrown);
    expect(error.code).toBe("REDIS_UNAVAILABLE");
    expect(error.message).toContain(`Cannot use Redis at redis://${address}: connect ECONNREFUSED`);
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
  }
});
