// The build of the root package: every package of the workspace, bundled from source without pnpm.
import { basename } from "node:path";
import { defineConfig, type Options } from "tsup";
import { entryPoints, readManifest, readPackages, withDependencies } from "../scripts/packages.mjs";
import { inlineSeedrandom } from "./inline-seedrandom";

// tsup runs in the root, so paths are relative to it.
const packages = readPackages(".");
const named = (paths: string[]) => Object.fromEntries(paths.map((path) => [basename(path, ".ts"), path]));

const exported = named(
  entryPoints(readManifest("packages/pathcast")).map(({ source }) => `packages/pathcast/${source}`),
);
const loadedByPath = named(
  packages.flatMap(({ path, manifest }) => (manifest.extraEntries ?? []).map((file) => `${path}/${file}`)),
);
// An entry for each package keeps its code in chunks of its own, which a user's bundler can drop whole.
const parts = Object.fromEntries(
  packages.map(({ folder, path }) => [`parts/${folder}`, `${path}/src/index.ts`]),
);
// What batch would read from the installed manifests, so that this build shares a queue with any other.
const release = Object.fromEntries(
  withDependencies("@pathcast/batch", packages).map(({ manifest }) => [manifest.name, manifest.version]),
);

const shared: Options = {
  tsconfig: "config/tsconfig.workspace.json",
  target: "es2022",
  define: { BUNDLED_RELEASE: JSON.stringify(release) },
  plugins: [inlineSeedrandom],
  silent: true,
};

export default defineConfig([
  {
    ...shared,
    format: "esm",
    entry: { ...exported, ...loadedByPath, ...parts, pathcast: "packages/pathcast/bin/pathcast.js" },
  },
  { ...shared, format: "cjs", entry: exported, shims: true },
  // The types of third-party packages are not installed here, and no public type needs them.
  // tsup would read the tsconfig's `paths` from the root, hence `baseUrl`.
  {
    ...shared,
    format: ["esm", "cjs"],
    entry: exported,
    dts: { only: true, compilerOptions: { noCheck: true, baseUrl: "config" } },
  },
]);
