import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const BINARY = fileURLToPath(new URL("../../../packages/pathcast/bin/pathcast.js", import.meta.url));
const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))`;

export interface Run {
  seconds: number;
  cpuSeconds: number;
  peakMegabytes: number;
  /** A hash of the output. */
  digest: string;
}

/** Runs `pathcast forecast` in a process of its own, and tells what it cost. */
export async function measureForecast(file: string, out: string, flags: string[]): Promise<Run> {
  const args = ["--import", REPORT_USAGE, BINARY, "forecast", file, "--quiet", "--out", out, ...flags];
  const started = performance.now();
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const [report, [status]] = await Promise.all([child.stdout.toArray(), once(child, "exit")]);
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`pathcast forecast ended with status ${status}.`);
  const usage: NodeJS.ResourceUsage = JSON.parse(report.join(""));
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMegabytes: (usage.maxRSS * 1024) / 1e6,
    digest: createHash("sha256").update(readFileSync(out)).digest("hex"),
  };
}
