import { defineConfig } from "tsup";
import { entryPoints, readManifest } from "../scripts/packages.mjs";

export default defineConfig({
  entry: entryPoints(readManifest(".")).map(({ source }) => source),
  format: ["esm", "cjs"],
  // `npm run typecheck` does the checking, once for all packages.
  dts: { only: true, compilerOptions: { noCheck: true } },
  // With `only`, this removes nothing but old declarations.
  clean: true,
});
