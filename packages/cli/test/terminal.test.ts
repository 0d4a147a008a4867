import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { optionsText, shellWord } from "../src/terminal/text";
import { longTable, manySeries, NAIVE, pathcast, recorder, wavy } from "./support";

const awkward = fc.string({ unit: fc.constantFrom(..."a1 '\"\\$`!*~=#;&|(){}<>é€\n\t\u001b\u009b\u202e") });

test.skipIf(process.platform === "win32")("a shell reads any quoted word back as it was", () => {
  const words = fc.sample(awkward, { seed: 1, numRuns: 300 });
  const line = words.map(shellWord).join(" ");
  expect(line).not.toMatch(/\p{Cc}/u);
  const echoed = execFileSync("bash", ["-c", `printf '%s\\0' ${line}`], { encoding: "utf8" });
  expect(echoed.split("\0").slice(0, -1)).toEqual(words);
});

test("printed options hold no control character, and parse to what they were", () => {
  fc.assert(
    fc.property(awkward, (name) => {
      expect(optionsText({ name })).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(JSON.parse(optionsText({ name }))).toEqual({ name });
    }),
    { seed: 1 },
  );
});

describe("the progress bar", () => {
  const stdin = longTable(manySeries(20, () => wavy(8)));
  afterEach(() => vi.restoreAllMocks());

  async function stderrOfSlowRun(isTTY, ...flags) {
    let now = 0;
    vi.spyOn(Date, "now").mockImplementation(() => (now += 200));
    return (await pathcast(["forecast", "-", ...NAIVE, ...flags], { stdin, stderr: recorder({ isTTY }) }))
      .stderr;
  }

  test("shows the count and the time left on a terminal, and is wiped before the next message", async () => {
    const stderr = await stderrOfSlowRun(true);
    expect(stderr).toMatch(/10 of 20 series, \w+ left/);
    expect(stderr).toContain("\u001b[2KSeries: 20");
  });

  test("is absent from a pipe, and with --quiet", async () => {
    expect(await stderrOfSlowRun(false)).not.toContain("\u001b");
    expect(await stderrOfSlowRun(true, "--quiet")).toBe("");
  });
});
