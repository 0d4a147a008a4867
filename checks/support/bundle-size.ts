import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";

/** The most that one import from `pathcast` may add to a bundle, minified and gzipped, in bytes. */
const BUDGETS = { fitThreedx: 15_000, monitor: 15_000, fitAuto: 300_000, forecast: 400_000 };

const BUNDLERS = {
  async esbuild(entry: string): Promise<string> {
    const settings = { bundle: true, minify: true, format: "esm", write: false } as const;
    return (await esbuild.build({ entryPoints: [entry], ...settings })).outputFiles[0].text;
  },

  async Vite(entry: string): Promise<string> {
    const build = { write: false, rolldownOptions: { input: entry } };
    const built = await vite.build({ configFile: false, logLevel: "error", build });
    return (built as vite.Rolldown.RolldownOutput).output
      .map((file) => (file.type === "chunk" ? file.code : file.source))
      .join("");
  },
};

const BUNDLER_NAMES = Object.keys(BUNDLERS) as (keyof typeof BUNDLERS)[];

export const SIZE_CASES = Object.entries(BUDGETS).flatMap(([name, budget]) =>
  BUNDLER_NAMES.map((bundler) => ({ name, budget, bundler })),
);

/** A bundle that holds nothing but `name`, from the `pathcast` that `project` has installed, and its gzipped bytes. */
export async function bundleOf(project: string, name: string, bundler: keyof typeof BUNDLERS) {
  const folder = mkdtempSync(join(project, "node_modules", ".size-"));
  try {
    const entry = join(folder, "entry.js");
    writeFileSync(entry, `import { ${name} } from "pathcast"; globalThis.fit = ${name};`);
    const code = await BUNDLERS[bundler](entry);
    return { code, size: gzipSync(code).length };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
