import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { runCommand } from "../src";

export const sample = (name) => fileURLToPath(new URL(`../../../samples/${name}.csv`, import.meta.url));
export const AIR = sample("air-passengers");
export const NAIVE = ["--model", "naive"];

/** A stream that keeps its text, and refuses every write with `code` if given one. */
export function recorder({ code = undefined, isTTY = false } = {}) {
  const stream = new Writable({
    write(chunk, _, done) {
      if (code) return done(Object.assign(new Error(code), { code }));
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: "", isTTY, columns: 100 });
}

/** Runs the command in this process, and on this thread. */
export async function pathcast(args, { stdin = "", stdout = recorder(), stderr = recorder() } = {}) {
  const inline = ["forecast", "anomalies", "impact", "backtest", "tune"].includes(args[0])
    ? [args[0], "--threads", "1"]
    : args.slice(0, 1);
  const streams = { stdin: Readable.from([Buffer.from(stdin)]), stdout, stderr };
  const status = await runCommand([...inline, ...args.slice(1)], { streams });
  return { status, stdout: stdout.text, stderr: stderr.text };
}

/** A folder that lasts for one test. */
export function scratch() {
  const root = mkdtempSync(join(tmpdir(), "pathcast-cli-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  return {
    root,
    path,
    read: (name) => readFileSync(path(name), "utf8"),
    list: () => readdirSync(root).sort(),
    write(name, text) {
      writeFileSync(path(name), text);
      return path(name);
    },
  };
}

/** The rows of a CSV without quotes, as objects of text. */
export function records(csv) {
  const [header, ...rows] = csv
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

/** A long table with steps from `first`. Ids are written as given. */
export function longTable(valuesById, first = 1) {
  const rows = Object.entries(valuesById).flatMap(([id, values]) =>
    values.map((value, row) => `${id},${first + row},${value ?? ""}\n`),
  );
  return `unique_id,ds,y\n${rows.join("")}`;
}

export const wavy = (length, level = 50) =>
  Array.from({ length }, (_, row) => level + (row % 4) * 5 + ((row * row) % 7));

export const manySeries = (count, values) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`s${index}`, values(index)]));
