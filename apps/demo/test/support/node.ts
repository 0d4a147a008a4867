// What the page is held against: the command, and the page's own program run in Node.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";

export const APP = fileURLToPath(new URL("../..", import.meta.url));
const ROOT = join(APP, "..", "..");

export const sample = (name: string) => readFileSync(join(ROOT, "samples", name), "utf8");

export async function node(args: string[], cwd: string) {
  const env = { ...process.env, NODE_ENV: "production" };
  return (await promisify(execFile)(process.execPath, args, { cwd, env })).stdout;
}

/** A folder with these files, the samples, and `pathcast` installed. It lasts for one test. */
export function project(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pathcast-demo-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(APP, "node_modules"), join(folder, "node_modules"), "junction");
  symlinkSync(join(ROOT, "samples"), join(folder, "samples"), "junction");
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return {
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    command: (line: string) =>
      node([join(ROOT, "packages/pathcast/bin/pathcast.js"), ...line.split(" "), "--threads", "1"], folder),
    tsx: (name: string) => node([join(ROOT, "node_modules/tsx/dist/cli.mjs"), name], folder),
  };
}

export const commandRows = async (line: string, files?: Record<string, string>) =>
  JSON.parse(await project(files).command(`${line} --format json`));

/** Two versions of V8 may round a logarithm's last bit apart, which can tip the tenth digit of a figure. */
export function expectSameCsv(actual: string, expected: string) {
  const [cells, wanted] = [actual, expected].map((text) => text.split(/([,\n])/));
  const close = (cell: string, other: string) => Math.abs(Number(cell) / Number(other) - 1) < 2e-9;
  expect(cells.map((cell, index) => (close(cell, wanted[index]) ? wanted[index] : cell)).join("")).toBe(
    expected,
  );
}
