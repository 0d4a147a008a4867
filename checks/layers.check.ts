import { expect, test } from "vitest";
import { root } from "../scripts/packages.mjs";
import { Folder } from "./support/folder";
import { layerFaults } from "./support/layers";

test("every package keeps to its layer", () => {
  expect(layerFaults(root)).toEqual([]);
});

interface Case {
  folder?: string;
  source?: string;
  dependency?: string;
  compilerOptions?: object;
}

/** The faults of a small workspace in which one package is as described, and the rest are empty. */
function faultsOf({ folder = "knn", source = "", dependency, compilerOptions }: Case): string[] {
  const workspace = new Folder();
  for (const name of ["core", "knn", "tulip", "auto", "batch", "pathcast"]) {
    const isCase = name === folder;
    const dependencies = isCase && dependency ? { [dependency]: "workspace:^" } : {};
    const options = { lib: ["ES2022"], types: [], ...(isCase && compilerOptions) };
    workspace.write(
      `packages/${name}/package.json`,
      JSON.stringify({ name: `@pathcast/${name}`, dependencies }),
    );
    workspace.write(`packages/${name}/tsconfig.json`, JSON.stringify({ compilerOptions: options }));
    const declared = Object.keys(dependencies).map((used) => `import "${used}";`);
    workspace.write(`packages/${name}/src/index.ts`, (isCase && source) || declared.join(""));
  }
  return layerFaults(workspace.path);
}

test.each<[string, Case, RegExp]>([
  ["an upward import", { dependency: "@pathcast/auto" }, /depends on auto \(layer 5\)/],
  ["a model that imports another", { dependency: "@pathcast/tulip" }, /depends on tulip \(layer 3\)/],
  ["an undeclared import", { source: 'import type { A } from "@pathcast/tulip";' }, /not among/],
  ["an unused dependency", { dependency: "@pathcast/core", source: "export {};" }, /never imports/],
  ["a path into another package", { source: 'export * from "../../tulip/src";' }, /outside its package/],
  ["a Node built-in", { source: 'await import("fs");' }, /must run in a browser/],
  ["batch in the umbrella's index", { folder: "pathcast", dependency: "@pathcast/batch" }, /in a browser/],
  ["the DOM by a directive", { source: '/// <reference lib="dom" />' }, /types of dom/],
  ["the DOM by a setting", { compilerOptions: { lib: ["ES2022", "DOM"] } }, /leave the DOM out/],
  ["Node's globals by a setting", { compilerOptions: { types: ["node"] } }, /"types" empty/],
])("the check catches %s", (_, broken, message) => {
  expect(faultsOf(broken)).toEqual([expect.stringMatching(message)]);
});
