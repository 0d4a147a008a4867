import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Options } from "tsup";

const IMPORT = /^import (\w+) from "(seedrandom\/[^"]+)";$/gm;

/**
 * Puts seedrandom's CommonJS file, licence and all, in place of its import in an ES module. A browser
 * can then load the module as it is, and a bundler needs no wrapper, which saves 0.3 kB gzipped.
 */
export const inlineSeedrandom: NonNullable<Options["plugins"]>[number] = {
  name: "inline-seedrandom",
  renderChunk(code) {
    if (this.format !== "esm") return;
    const inline = (_: string, name: string, specifier: string) => {
      const source = readFileSync(createRequire(resolve("package.json")).resolve(specifier), "utf8");
      return `const ${name} = /* @__PURE__ */ (function (module, define) {\n${source}\nreturn module.exports;\n})({ exports: {} });`;
    };
    return { code: code.replace(IMPORT, inline) };
  },
};
