// What only a real process shows. These run the bundled packages, which `npm test` builds first.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test, vi } from "vitest";
import { BINARY } from "./process-support";
import { AIR, longTable, manySeries, NAIVE, pathcast, scratch, wavy } from "./support";

const manyRows = [...NAIVE, "--threads", "1", "--horizon", "500", "--samples", "2"];
const big = longTable(manySeries(40, () => wavy(8)));

/** Runs a script in which "$0" is the command, and the other arguments are "$@". */
const shell = (script, args, cwd) =>
  spawnSync("sh", ["-c", script, BINARY, ...args], { cwd, encoding: "utf8" });

describe.skipIf(process.platform === "win32")("the executable", () => {
  test("reads a pipe, appends through /dev/stdout, and exits with the command's status", async () => {
    const folder = scratch();
    const stdin = longTable({ good: wavy(8), bad: [null, null] });
    folder.write("in.csv", stdin);
    folder.write("log", "before\n");
    const { status } = shell(
      'cat in.csv | "$0" forecast - --out /dev/stdout "$@" >> log',
      NAIVE,
      folder.root,
    );
    expect(status).toBe(1);
    expect(folder.read("log")).toBe(
      `before\n${(await pathcast(["forecast", "-", ...NAIVE], { stdin })).stdout}`,
    );
  });

  test("loads a calendar on demand after it has looked at a pipe", () => {
    const { status, stderr } = shell('cat "$1" | "$0" forecast - --holidays US --horizon 1 --quiet', [AIR]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });

  test("does not replace the file that stdin comes from", () => {
    const folder = scratch();
    folder.write("in.csv", big);
    expect(shell('"$0" forecast - --out in.csv < in.csv', [], folder.root).status).toBe(2);
    expect(folder.read("in.csv")).toBe(big);
  });

  test("exits quietly under head", () => {
    const folder = scratch();
    folder.write("in.csv", big);
    const script = '{ "$0" forecast in.csv --quiet "$@"; echo "status $?" >&2; } | head -n 1';
    expect(shell(script, manyRows, folder.root)).toMatchObject({
      stdout: "unique_id,ds,mean,q0.1,q0.5,q0.9\n",
      stderr: "status 0\n",
    });
  });

  test("leaves the old file when the disk takes no more", () => {
    const folder = scratch();
    folder.write("f.csv", "old");
    const { status, stderr } = shell(
      'ulimit -f 4; "$0" forecast "$@" --out f.csv',
      [AIR, ...manyRows],
      folder.root,
    );
    expect(stderr).toMatch(/error: Cannot write --out "f.csv": it would pass the limit/);
    expect([status, folder.read("f.csv"), folder.list()]).toEqual([2, "old", ["f.csv"]]);
  });

  test.each(["SIGINT", "SIGTERM"])("leaves the old file, and no draft, on %s", async (signal) => {
    const folder = scratch();
    const input = folder.write(
      "in.csv",
      longTable({ long: wavy(30_000), ...manySeries(200, () => wavy(8)) }),
    );
    const args = ["forecast", input, ...manyRows, "--save-models", folder.write("m.jsonl", "old")];
    // Nobody reads stdout, so the run stalls halfway for as long as the test needs.
    const child = spawn(process.execPath, [BINARY, ...args], { stdio: ["ignore", "pipe", "ignore"] });
    const exited = once(child, "exit");
    try {
      await vi.waitFor(() => expect(folder.list()).toHaveLength(3), { timeout: 50_000 });
    } finally {
      child.kill(signal);
    }
    expect(await exited).toEqual([null, signal]);
    expect([folder.read("m.jsonl"), folder.list()]).toEqual(["old", ["in.csv", "m.jsonl"]]);
  });
});
