// The published packages, found from their folders so that a new one needs no entry anywhere.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The export condition that points at a package's source, for tools that need no build. */
export const SOURCE = "@pathcast/source";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} description
 * @property {Record<string, string | Record<string, string>>} exports
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, false>} [browser]
 * @property {string[]} [extraEntries] Files that are loaded by path, such as a worker thread's script.
 *
 * @typedef {object} Package
 * @property {string} folder Its name under packages/.
 * @property {string} path
 * @property {Manifest & Record<string, unknown>} manifest
 */

/**
 * @param {string} path A package's folder.
 * @returns {Package["manifest"]}
 */
export function readManifest(path) {
  return JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
}

/**
 * @param {string} path A package's folder.
 * @param {object} manifest
 */
export function writeManifest(path, manifest) {
  writeFileSync(join(path, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** @returns {Package[]} */
export function readPackages(workspace = root) {
  return readdirSync(join(workspace, "packages"))
    .sort()
    .map((folder) => ({ folder, path: join(workspace, "packages", folder) }))
    .filter(({ path }) => existsSync(join(path, "package.json")))
    .map((found) => ({ ...found, manifest: readManifest(found.path) }));
}

/**
 * What can be imported from a package: each specifier, and its source file within the package.
 * @param {Manifest} manifest
 */
export function entryPoints({ name, exports }) {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === "string" ? [] : [{ specifier: name + subpath.slice(1), source: target[SOURCE] }],
  );
}

/**
 * A package and every package of the workspace that installing it brings.
 * @param {string} name
 * @param {Package[]} packages
 */
export function withDependencies(name, packages) {
  const names = new Set([name]);
  for (const reached of names) {
    const dependencies = packages.find(({ manifest }) => manifest.name === reached)?.manifest.dependencies;
    for (const dependency of Object.keys(dependencies ?? {})) names.add(dependency);
  }
  return packages.filter(({ manifest }) => names.has(manifest.name));
}
