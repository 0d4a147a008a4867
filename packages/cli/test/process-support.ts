// Runs the built command, which `npm test` bundles first, as processes that a test can interrupt.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { vi } from "vitest";

export const BINARY = fileURLToPath(new URL("../../pathcast/bin/pathcast.js", import.meta.url));

/** Waits until `condition` holds. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 50_000, interval: 20 });

/** A long table of monthly series, each with a missing value. Those in `empty` have no value at all. */
export function salesTable(count, empty = []) {
  const lines = ["unique_id,ds,y"];
  for (let series = 0; series < count; series++) {
    for (let row = 0; row < 30; row++) {
      const month = new Date(Date.UTC(2020, row, 1)).toISOString().slice(0, 10);
      const missing = empty.includes(series) || row === 3 + (series % 20);
      lines.push(
        `p${series},${month},${missing ? "" : 20 + (row % 12) + (((series + 3) * row * row) % 17) / 4}`,
      );
    }
  }
  return `${lines.join("\n")}\n`;
}

/** A folder that holds `files`, in which processes can be started. All of it goes when the test ends. */
export function workplace({ onTestFinished }, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pathcast-batch-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  function start(program, args, variables = {}) {
    const env = { ...process.env, PATHCAST_REDIS_URL: undefined, ...variables };
    const child = spawn(program, args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
    const output = { stdout: "", stderr: "" };
    for (const name of Object.keys(output)) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...output }));
    const stop = (signal) => {
      child.kill(signal);
      return ended;
    };
    onTestFinished(() => stop("SIGKILL"));
    return { child, output, ended, stop };
  }

  const pathcast = (args, variables) => start(process.execPath, [BINARY, ...args], variables);

  async function worker(url, variables) {
    const running = pathcast(["worker", "--redis", url, "--threads", "1"], variables);
    await until(() => running.output.stderr.includes("Waiting for work"));
    return running;
  }

  return { folder, start, pathcast, worker };
}
