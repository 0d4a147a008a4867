// Support for tests that need Redis.
import { spawnSync } from "node:child_process";
import { describe, test } from "vitest";
import type { RedisServer } from "./redis-server";

/** A suite that, without `redis-server`, is skipped and says so, or fails if PATHCAST_REQUIRE_ALL_TESTS is set. */
export function describeWithRedis(name: string, define: () => void): void {
  const reason = "redis-server was not found on PATH. On Debian or Ubuntu: apt-get install redis-server.";
  if (!spawnSync("redis-server", ["--version"]).error) {
    describe(name, define);
  } else if (process.env.PATHCAST_REQUIRE_ALL_TESTS) {
    test(name, () => {
      throw new Error(`PATHCAST_REQUIRE_ALL_TESTS is set, but ${reason}`);
    });
  } else {
    process.stderr.write(`SKIPPED the Redis tests of "${name}": ${reason}\n`);
    test.skip(name, () => {});
  }
}

/** The keys in Redis, but for the few that a waiting worker keeps up and that hold nothing of a run. */
export function keysOfRuns(redis: RedisServer): string[] {
  return redis
    .command("KEYS", "*")
    .filter((key) => !/:(workers|jobs:(meta|marker|stalled|stalled-check))$/.test(key));
}
