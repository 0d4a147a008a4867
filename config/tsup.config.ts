import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { inlineSeedrandom } from "./inline-seedrandom";

interface Manifest {
  exports: Record<string, string | Record<string, string>>;
  /** Files that are loaded by path, such as a worker thread's script. */
  extraEntries?: string[];
}

// tsup runs in a package's folder, and that package's `exports` name its entry points.
const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));
const exported = Object.values(manifest.exports).flatMap((target) =>
  typeof target === "string" ? [] : [target["@pathcast/source"]],
);

export default defineConfig(({ dts }) => ({
  entry: dts ? exported : [...exported, ...(manifest.extraEntries ?? [])],
  format: ["esm", "cjs"],
  target: "es2022",
  splitting: true,
  plugins: [inlineSeedrandom],
  // Code and types are separate tasks that share `dist`, so each leaves the other's files alone.
  clean: ["!**/*.d.{ts,cts}"],
}));
