import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BINARY, salesTable, until, workplace } from "./process-support";

const FORECAST = ["forecast", "sales.csv", "--model", "naive"];
/** Far more output than a pipe or a write buffer holds. */
const WORDY = [...FORECAST, "--threads", "2", "--horizon", "500", "--samples", "5"];

test("two threads write the bytes of one, and a series that fails is named while the rest are written", async (context) => {
  const { pathcast } = workplace(context, { "sales.csv": salesTable(60, [41]) });
  const [one, two] = await Promise.all(["1", "2"].map((n) => pathcast([...FORECAST, "--threads", n]).ended));
  expect(two).toEqual(one);
  expect(two.status).toBe(1);
  expect(two.stderr).toMatch(/p41.*(no value|missing|no number)/);
  const ids = new Set(two.stdout.match(/^p\d+/gm));
  expect([...ids]).toEqual(
    Array.from({ length: 60 }, (_, index) => `p${index}`).filter((id) => id !== "p41"),
  );
});

test("an option that suits no series is one error, with status 2", async (context) => {
  const { pathcast } = workplace(context, { "sales.csv": salesTable(60) });
  const run = await pathcast([...FORECAST, "--threads", "2", "--options", '{"perod":12}']).ended;
  expect(run).toMatchObject({ status: 2, stdout: "" });
  expect(run.stderr.match(/perod/g)).toHaveLength(1);
});

describe.skipIf(process.platform === "win32")("while threads compute", () => {
  const files = { "sales.csv": salesTable(1000), "out.csv": "old" };
  const expectUntouched = (folder) => {
    expect(readdirSync(folder).sort()).toEqual(["out.csv", "sales.csv"]);
    expect(readFileSync(join(folder, "out.csv"), "utf8")).toBe("old");
  };

  test("Ctrl-C leaves the old file, and no draft", async (context) => {
    const { folder, pathcast } = workplace(context, files);
    const run = pathcast([...WORDY, "--samples", "1000", "--out", "out.csv"]);
    await until(() => readdirSync(folder).length > 2 && run.output.stderr !== "");
    expect((await run.stop("SIGINT")).signal).toBe("SIGINT");
    expectUntouched(folder);
  });

  test("a disk that takes no more leaves the old file, and no draft", async (context) => {
    const { folder, start } = workplace(context, files);
    const args = [process.execPath, BINARY, ...WORDY, "--out", "out.csv"];
    const run = await start("sh", ["-c", 'ulimit -f 100; exec "$@"', "sh", ...args]).ended;
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("Cannot write") });
    expectUntouched(folder);
  });

  test("a closed stdout ends the run quietly", async (context) => {
    const run = workplace(context, files).pathcast([...WORDY, "--quiet"]);
    await until(() => run.output.stdout !== "");
    run.child.stdout.destroy();
    expect(await run.ended).toMatchObject({ status: 0, stderr: "" });
  });
});
