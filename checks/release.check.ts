// The scripts that the release workflow calls, run on a copy of the manifests. Changesets is the real
// one. Whatever would install, build or reach a registry is a stand-in that records its call.
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve } from "../config/browser";
import { readManifest, readPackages, root } from "../scripts/packages.mjs";
import { rootManifest } from "../scripts/root-manifest.mjs";
import { copyOfRepository, type Folder } from "./support/folder";
import { tool } from "./support/project";

const RECORD = 'echo "$(basename "$0") $1 in $(basename "$PWD")" >> "$CALLS"';

const STAND_INS = {
  changeset: `exec "${tool("changeset")}" "$@"`,
  npx: "",
  turbo: 'echo "turbo $1 $2 $3" >> "$CALLS"',
  // The registry has version 1.0.0 of everything.
  npm: `case "$1" in info) echo '{"versions":["1.0.0"]}';; *) echo '{}';; esac`,
  pnpm: `case "$1" in --version) echo 10.0.0;; *) ${RECORD}; echo '{}';; esac`,
};

/** A copy in which every package is at 1.0.0, with one changeset pending. */
async function copyWithChangeset(name: string, bump: string): Promise<Folder> {
  const needed = /^scripts\/|package\.json$|^pnpm-|^\.gitignore$|^\.changeset\/config/;
  const copy = await copyOfRepository((file) => needed.test(file));
  for (const { folder, manifest } of readPackages(copy.path)) {
    copy.write(`packages/${folder}/package.json`, JSON.stringify({ ...manifest, version: "1.0.0" }));
  }
  copy.write("package.json", JSON.stringify(rootManifest(copy.path)));
  copy.write(".changeset/change.md", `---\n"${name}": ${bump}\n---\n\nA change.\n`);
  for (const [program, script] of Object.entries(STAND_INS)) {
    copy.write(`node_modules/.bin/${program}`, `#!/bin/sh\n${script}\n`);
    chmodSync(join(copy.path, "node_modules", ".bin", program), 0o755);
  }
  return copy;
}

async function runScript(copy: Folder, name: string, repository = ""): Promise<void> {
  // Should a stand-in be missed, the real tool meets this empty site instead of a registry.
  const registry = await serve({});
  const variables = {
    npm_config_registry: registry.url,
    CALLS: join(copy.path, "calls.txt"),
    GITHUB_REPOSITORY: repository,
  };
  await copy.run("npm", ["run", name], variables).finally(() => registry.close());
}

test.concurrent.for([
  { name: "knn", bump: "patch", bumped: { knn: "1.0.1" } },
  { name: "knn", bump: "minor", bumped: { knn: "1.1.0" } },
  { name: "knn", bump: "major", bumped: { knn: "2.0.0", auto: "1.0.1", pathcast: "1.0.1" } },
  { name: "core", bump: "minor", bumped: { core: "1.1.0" } },
])("a $bump change to $name bumps only what must follow it", async ({ name, bump, bumped }) => {
  const copy = await copyWithChangeset(`@pathcast/${name}`, bump);
  await runScript(copy, "version-packages");
  const changed = readPackages(copy.path).filter(({ manifest }) => manifest.version !== "1.0.0");
  expect(Object.fromEntries(changed.map(({ folder, manifest }) => [folder, manifest.version]))).toEqual(
    bumped,
  );
  expect(copy.read(`packages/${name}/CHANGELOG.md`)).toContain("A change.");
  expect(readManifest(copy.path)).toEqual(rootManifest(copy.path));
});

test.concurrent("a release builds, then publishes and tags only the new versions", async () => {
  const copy = await copyWithChangeset("@pathcast/knn", "minor");
  await runScript(copy, "version-packages");
  await runScript(copy, "release");
  expect(copy.read("calls.txt")).toBe("turbo run bundle types\npnpm publish in knn\n");
  expect(await copy.run("git", ["tag"])).toBe("@pathcast/knn@1.1.0\n");
});

test.concurrent("on GitHub, nothing is published until every package names the repository", async () => {
  const copy = await copyWithChangeset("@pathcast/knn", "minor");
  await runScript(copy, "version-packages");
  const nameRepository = (ofKnn: string) => {
    for (const { folder, manifest } of readPackages(copy.path)) {
      const repository = { url: `git+https://github.com/${folder === "knn" ? ofKnn : "owner/name"}.git` };
      copy.write(`packages/${folder}/package.json`, JSON.stringify({ ...manifest, repository }));
    }
  };
  nameRepository("Owner/name");
  await expect(runScript(copy, "release", "owner/name")).rejects.toThrow(/in packages\/knn\.\s/);
  expect(await copy.run("git", ["tag"])).toBe("");
  nameRepository("owner/name");
  await runScript(copy, "release", "owner/name");
  expect(copy.read("calls.txt")).toContain("pnpm publish in knn");
});

test("the release workflow may prove who it is, and holds no token of npm's", () => {
  const workflow = readFileSync(join(root, ".github", "workflows", "release.yml"), "utf8");
  expect(workflow).toContain("id-token: write");
  expect(workflow.match(/secrets\.\w+/g)).toEqual(["secrets.GITHUB_TOKEN"]);
});

test("the workflows call nothing but CI, its build and the scripts above", () => {
  const commands = ["ci", "release"].flatMap((name) => {
    const workflow = readFileSync(join(root, ".github", "workflows", `${name}.yml`), "utf8");
    return Array.from(workflow.matchAll(/^[ -]*(?:run|version|publish): (.*)$/gm), ([, command]) => command);
  });
  expect(commands).toEqual(["bash .ci/run", "npm run build", "npm run version-packages", "npm run release"]);
});
