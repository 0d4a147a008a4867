// `npm install git+…` installs the root package, so the root stands in for `pathcast` and all that it brings.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { readManifest, readPackages, root, writeManifest } from "./packages.mjs";
import { pnpm } from "./workspace.mjs";

/** Rewrites the root's package.json if it is out of date, and the lockfile if its dependencies were. */
export function updateRootManifest() {
  const [before, after] = [readManifest(root), rootManifest()];
  if (!isDeepStrictEqual(before, after)) writeManifest(root, after);
  if (!isDeepStrictEqual(before.dependencies, after.dependencies)) pnpm("install", "--no-frozen-lockfile");
}

/** The root's package.json, with the fields that follow from the packages brought up to date. */
export function rootManifest(workspace = root) {
  const manifests = readPackages(workspace).map(({ manifest }) => manifest);
  const umbrella = readManifest(join(workspace, "packages", "pathcast"));
  const { description, keywords, main, types, typesVersions, publishConfig } = umbrella;
  return {
    ...readManifest(workspace),
    // A prerelease ranks below the umbrella, so `workspace:^` never picks the root.
    version: `${umbrella.version}-git`,
    description,
    keywords,
    main,
    types,
    typesVersions,
    exports: /** @type {{ exports: unknown }} */ (publishConfig).exports,
    browser: Object.assign({}, ...manifests.map(({ browser }) => browser)),
    dependencies: thirdPartyDependencies(manifests),
  };
}

/** @param {import("./packages.mjs").Manifest[]} manifests */
function thirdPartyDependencies(manifests) {
  /** @type {Map<string, string>} */
  const ranges = new Map();
  for (const [name, range] of manifests.flatMap(({ dependencies = {} }) => Object.entries(dependencies))) {
    if (range.startsWith("workspace:")) continue;
    if ((ranges.get(name) ?? range) !== range) {
      throw new Error(`Packages ask for both ${name}@${ranges.get(name)} and ${range}. Give them one range.`);
    }
    ranges.set(name, range);
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}
