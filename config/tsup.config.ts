import { defineConfig } from "tsup";
import { entryPoints, readManifest } from "../scripts/packages.mjs";
import { inlineSeedrandom } from "./inline-seedrandom";

// tsup runs in a package's folder, and that package's `exports` name its entry points.
const manifest = readManifest(".");
const exported = entryPoints(manifest).map(({ source }) => source);
const sharesNoClasses = ["@pathcast/io", "pathcast"].includes(manifest.name);

export default defineConfig({
  entry: [...exported, ...(manifest.extraEntries ?? [])],
  format: ["esm", "cjs"],
  target: "es2022",
  // ES modules are split by default. CommonJS is only where entry points must share their classes, since
  // that turns `import()` into `require`, which cannot load an ES module before Node 20.19, and fails
  // where a named export replaces one from `export *`.
  splitting: (exported.length > 1 && !sharesNoClasses) || undefined,
  plugins: [inlineSeedrandom],
  // Code and types are separate tasks that share `dist`, so each leaves the other's files alone.
  clean: ["!**/*.d.{ts,cts}"],
});
