import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { AIR, longTable, NAIVE, pathcast, recorder, scratch, wavy } from "./support";

const forecast = (flags, streams = {}) => pathcast(["forecast", AIR, ...NAIVE, ...flags], streams);
const expected = (await forecast([])).stdout;

test("--out gets what stdout would, and nothing else is left in the folder", async () => {
  const folder = scratch();
  const { status, stdout, stderr } = await forecast(["--out", folder.write("f.csv", "old")]);
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(/Wrote ".*f\.csv"/);
  expect(folder.read("f.csv")).toBe(expected);
  expect(folder.list()).toEqual(["f.csv"]);
});

test("when every series fails, the old file stays", async () => {
  const folder = scratch();
  const stdin = "unique_id,ds,y\na,1,1\na,1,2\nb,1,1\nb,1,2\n";
  const { status, stderr } = await pathcast(["forecast", "-", "--out", folder.write("f.csv", "old")], {
    stdin,
  });
  expect([status, folder.read("f.csv"), folder.list()]).toEqual([1, "old", ["f.csv"]]);
  expect(stderr).toContain("Nothing was written");
});

describe("is refused before the input is read:", () => {
  test.each([
    [
      "a missing folder",
      (folder) => ["--out", folder.path("absent/f.csv")],
      /--out .*its folder does not exist/,
    ],
    [
      "a report in one",
      (folder) => ["--report", folder.path("absent/r.html")],
      /--report .*its folder does not exist/,
    ],
    ["a folder", (folder) => ["--out", folder.root], /is a folder/],
    ["a path through a file", (folder) => ["--out", folder.path("in.csv/f.csv")], /not a folder/],
    ["an empty name", () => ["--out", ""], /empty/],
    ["an old workbook", (folder) => ["--out", folder.path("f.xls")], /cannot be written as xls\..*xlsx/],
    ["the input", (folder) => ["--out", folder.path("in.csv")], /a file that this run reads/],
    [
      "the input as the models",
      (folder) => ["--save-models", folder.path("in.csv")],
      /a file that this run reads/,
    ],
    [
      "one file twice",
      (folder) => ["--out", folder.path("f"), "--report", `${folder.root}/./f`],
      /both write/,
    ],
    ["stdout twice", () => ["--save-models", "-"], /both write to stdout/],
  ])("%s", async (_, flags, message) => {
    const folder = scratch();
    const input = folder.write("in.csv", longTable({ a: wavy(8) }));
    const { status, stderr } = await pathcast(["forecast", input, ...flags(folder)]);
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringMatching(message)]);
    expect([status, folder.list(), folder.read("in.csv")]).toEqual([
      2,
      ["in.csv"],
      longTable({ a: wavy(8) }),
    ]);
  });
});

describe.skipIf(process.platform === "win32")("on a POSIX system", () => {
  test.each([symlinkSync, linkSync])("the input is recognised behind a link", async (link) => {
    const folder = scratch();
    const input = folder.write("in.csv", longTable({ a: wavy(8) }));
    link(input, folder.path("link.csv"));
    const { status, stderr } = await pathcast(["forecast", input, "--out", folder.path("link.csv")]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("a file that this run reads")]);
  });

  test.each([true, false])(
    "a symbolic link is written through, and stays (target exists: %s)",
    async (exists) => {
      const folder = scratch();
      mkdirSync(folder.path("real"));
      if (exists) folder.write("real/f.csv", "old");
      symlinkSync("real/f.csv", folder.path("link.csv"));
      await forecast(["--out", folder.path("link.csv")]);
      expect(lstatSync(folder.path("link.csv")).isSymbolicLink()).toBe(true);
      expect(folder.read("real/f.csv")).toBe(expected);
    },
  );

  test("a loop of links is refused", async () => {
    const folder = scratch();
    symlinkSync("loop", folder.path("loop"));
    expect((await forecast(["--out", folder.path("loop")])).stderr).toContain("form a loop");
  });

  test("the file keeps its permissions", async () => {
    const path = scratch().write("f.csv", "old");
    chmodSync(path, 0o640);
    await forecast(["--out", path]);
    expect(statSync(path).mode & 0o777).toBe(0o640);
  });

  test("a named pipe is written to, not replaced", async () => {
    const path = scratch().path("pipe");
    execFileSync("mkfifo", [path]);
    const [text] = await Promise.all([readFile(path, "utf8"), forecast(["--out", path])]);
    expect(text).toBe(expected);
    expect(statSync(path).isFIFO()).toBe(true);
  });
});

test("when one output is full, no other replaces its file", async () => {
  const folder = scratch();
  const flags = ["--save-models", folder.write("m.jsonl", "old")];
  const { status, stderr } = await forecast(flags, { stdout: recorder({ code: "ENOSPC" }) });
  expect(stderr).toContain("error: Cannot write to stdout: the disk is full.");
  expect([status, folder.read("m.jsonl"), folder.list()]).toEqual([2, "old", ["m.jsonl"]]);
});

test("a closed stdout ends the run quietly, but the files that were asked for are still written", async () => {
  const closed = () => ({ stdout: recorder({ code: "EPIPE" }) });
  expect(await forecast(["--quiet"], closed())).toEqual({ status: 0, stdout: "", stderr: "" });
  const path = scratch().path("m.jsonl");
  expect((await forecast(["--save-models", path], closed())).status).toBe(0);
  expect(existsSync(path)).toBe(true);
});

test("a closed stderr does not stop the data", async () => {
  expect(await forecast([], { stderr: recorder({ code: "EPIPE" }) })).toMatchObject({
    status: 0,
    stdout: expected,
  });
});
