// The whole of Pathcast, installed from the tarballs and from git, held to the results of the checkout.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { describeWithRedis } from "../../config/redis";
import { startRedis } from "../../config/redis-server";
import { root } from "../../scripts/packages.mjs";
import { bundleOf, SIZE_CASES } from "../support/bundle-size";
import { copyOfRepository, type Folder, USER_ENVIRONMENT } from "../support/folder";
import { compileAndRun, newProject, packTarballs } from "../support/project";

const CHECKOUT_COMMAND = join(root, "packages", "pathcast", "bin", "pathcast.js");
const FORECAST = ["forecast", "unemployment-by-industry.csv", "--model", "tulip", "--horizon", "3"];

const SOURCES = {
  tarballs: async () => Object.values(await packTarballs()),
  git: async () => [...flagsOfReadme(), `git+${pathToFileURL((await copyOfRepository()).path)}`],
};

/** The flags of the README's command that installs from git. */
function flagsOfReadme(): string[] {
  const command = /npm install ((?:--\S+ )*)git\+/.exec(readFileSync(join(root, "README.md"), "utf8"));
  if (!command) throw new Error("README.md has no `npm install git+…`.");
  return command[1].split(" ").filter(Boolean);
}

describe.each(Object.entries(SOURCES))("pathcast from %s", (_, specifiers) => {
  let project: Folder;
  let expected: string;
  const command = () => join(project.path, "node_modules", ".bin", "pathcast");

  beforeAll(async () => {
    project = await newProject(...(await specifiers()));
    project.copy("samples", ".");
    expected = await project.run("node", [CHECKOUT_COMMAND, ...FORECAST, "--threads", "1"]);
    expect(expected.split("\n").length).toBeGreaterThan(30);
  });

  test("the command forecasts on threads, and writes a report", async () => {
    const args = [...FORECAST, "--threads", "2", "--report", "report.html"];
    expect(await project.run(command(), args)).toBe(expected);
    expect(project.read("report.html")).toContain("<svg");
  });

  test("the command knows a country's holidays", async () => {
    const args = ["forecast", "us-births.csv", "--holidays", "US", "--horizon", "3"];
    expect(await project.run(command(), args)).toBe(await project.run("node", [CHECKOUT_COMMAND, ...args]));
  });

  describeWithRedis("with Redis", () => {
    test("its worker takes the jobs of the checkout's command", async () => {
      const redis = await startRedis();
      onTestFinished(() => redis.close());
      const args = ["worker", "--redis", redis.url, "--threads", "1"];
      const worker = spawn(command(), args, { env: USER_ENVIRONMENT, stdio: "ignore" });
      onTestFinished(async () => {
        if (worker.kill("SIGKILL")) await once(worker, "exit");
      });
      const queued = [...FORECAST, "--redis", redis.url];
      expect(await project.run("node", [CHECKOUT_COMMAND, ...queued])).toBe(expected);
      expect(await project.run(command(), queued)).toBe(expected);
    });
  });

  test("every entry point works by import and by require, with types", async () => {
    const source = readFileSync(join(root, "checks", "consumers", "everything.ts"), "utf8");
    const printed = await compileAndRun(project, source, { nodeTypes: true });
    expect(printed.require).toBe(printed.import);
    expect(JSON.parse(printed.import)).toEqual({
      times: ["1961-01-01", "1961-02-01"],
      kernel: "simd",
      chart: "<svg",
      batched: ["1961-01-01", "1961-01-01", "1961-01-01"],
      january: [124, 124],
      onThreads: true,
      lunarNewYear: true,
      refused: true,
    });
  });

  test.each(SIZE_CASES)(
    "$name keeps to its budget in a bundle by $bundler",
    async ({ name, budget, bundler }) => {
      expect((await bundleOf(project.path, name, bundler)).size).toBeLessThanOrEqual(budget);
    },
  );
});
