import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The version of each package that has a part in a result, by name. */
export type Release = Record<string, string>;

interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
}

/** Defined in the build for installs from git, where the packages share one manifest. */
declare const BUNDLED_RELEASE: Release | undefined;

/** Packages are versioned on their own, so this one's version alone would miss a change to a model. */
export function installedRelease(): Release {
  if (typeof BUNDLED_RELEASE !== "undefined") return BUNDLED_RELEASE;
  const versions = new Map<string, string>();
  function visit(path: string): void {
    const { name, version, dependencies = {} }: Manifest = JSON.parse(readFileSync(path, "utf8"));
    if (versions.has(name)) return;
    versions.set(name, version);
    for (const dependency of Object.keys(dependencies)) {
      if (dependency.startsWith("@pathcast/"))
        visit(createRequire(path).resolve(`${dependency}/package.json`));
    }
  }
  visit(nearestManifest(dirname(fileURLToPath(import.meta.url))));
  return Object.fromEntries([...versions].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** How a job's release differs from a worker's, in words. Empty if they are the same. */
export function describeMismatch(job: Record<string, unknown>, worker: Release): string {
  return Object.keys({ ...job, ...worker })
    .filter((name) => job[name] !== worker[name])
    .map(
      (name) =>
        `${name} is ${job[name] ?? "absent"} in the job and ${worker[name] ?? "absent"} on the worker`,
    )
    .join("; ");
}

function nearestManifest(folder: string): string {
  const path = join(folder, "package.json");
  return existsSync(path) || dirname(folder) === folder ? path : nearestManifest(dirname(folder));
}
