import { expect, test } from "vitest";
import { WaitLimits } from "../src/queue/wait-limits";

/** What a run is told, by second, when Redis gives `heartbeatAt(second)` as the latest heartbeat. */
function timeline(heartbeatAt, seconds = 200) {
  const told = {};
  let second = 0;
  const limits = new WaitLimits("redis://here", 60, (notice) => {
    told[second] = notice;
  });
  limits.redisAnswered(heartbeatAt(0));
  for (second = 1; second <= seconds; second++) {
    limits.redisAnswered(heartbeatAt(second));
    const reason = limits.tick();
    if (reason) return { ...told, [second]: reason.code };
  }
  return told;
}

test.for([0, 1234])("a heartbeat that stays at %i is no worker", (heartbeat) => {
  expect(timeline(() => heartbeat)).toEqual({
    3: expect.stringContaining("up to 8 seconds"),
    8: "NO_WORKER",
  });
});

test("a worker that freezes is given the whole patience", () => {
  expect(timeline((second) => Math.min(second, 11))).toEqual({
    13: expect.stringContaining("up to 60 seconds"),
    70: "NO_WORKER",
  });
});

test("a live worker without a result is mentioned once, and waited for", () => {
  expect(timeline((second) => second)).toEqual({ 30: expect.stringContaining("No result for 30 seconds") });
});
