// The walk-through of CONTRIBUTING.md, in a copy of the repository.
import { expect, test } from "vitest";
import { copyOfRepository } from "./support/folder";
import { layerFaults } from "./support/layers";

test("a scaffolded model compiles, keeps to its layer and passes the awkward series", async () => {
  const copy = await copyOfRepository();
  const npmRun = (...args: string[]) => copy.run("npm", ["run", ...args]);
  await expect(npmRun("new-model", "--", "naive")).rejects.toThrow("naive is taken");
  await expect(npmRun("new-model", "--", "../drift")).rejects.toThrow("Usage");
  await npmRun("new-model", "--", "drift");
  await npmRun("snapshot");
  expect(copy.read("snapshots/drift.txt")).toContain("function fitDrift(");
  expect(copy.read("snapshots/flags.txt")).toContain("|drift");
  expect(layerFaults(copy.path)).toEqual([]);

  const tool = (...args: string[]) => copy.run("node", ["scripts/run.mjs", ...args], { NO_COLOR: "1" });
  await tool("tsc", "-p", "packages/drift");
  const touched = await copy.run("git", ["ls-files", "--modified", "--others", "--exclude-standard"]);
  await tool("biome", "check", "--error-on-warnings", ...touched.trim().split("\n"));
  const report = await tool("vitest", "run", "packages/drift", "awkward", "-t", "^drift |hand-worked");
  expect(report).toMatch(/Test Files +2 passed/);
});
