import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Options } from "tsup";

const IMPORT = /^import (\w+) from "(seedrandom\/[^"]+)";$/gm;

/** What core never calls: saving a generator's state, its other outputs, and the loaders but CommonJS. */
const UNUSED = [
  /^function copy\(.*?^\}/ms,
  /^ {2}prng\.double = .*?(?=^ {2}return prng;)/ms,
  /^ +state = opts.*?\n/m,
  /^if \(module && module\.exports\) \{\n/m,
  /^\} else if \(define.*?^\}$/ms,
];

function withoutUnused(source: string): string {
  return UNUSED.reduce((text, part) => {
    if (!part.test(text)) throw new Error(`seedrandom has changed: its source no longer has ${part}`);
    return text.replace(part, "");
  }, source);
}

/**
 * Puts seedrandom's CommonJS file, licence and all, in place of its import in an ES module. A browser
 * can then load the module as it is, and a bundler needs no wrapper, which saves 0.5 kB gzipped
 * together with the parts that are left out.
 */
export const inlineSeedrandom: NonNullable<Options["plugins"]>[number] = {
  name: "inline-seedrandom",
  renderChunk(code) {
    if (this.format !== "esm") return;
    const inline = (_: string, name: string, specifier: string) => {
      const source = readFileSync(createRequire(resolve("package.json")).resolve(specifier), "utf8");
      return `const ${name} = /* @__PURE__ */ (function (module, define) {\n${withoutUnused(source)}\nreturn module.exports;\n})({ exports: {} });`;
    };
    return { code: code.replace(IMPORT, inline) };
  },
};
