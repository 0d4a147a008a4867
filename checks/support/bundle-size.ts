import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";

/** The most that one import from `pathcast` may add to a bundle, minified and gzipped, in bytes. */
const BUDGETS = { fitThreedx: 15_000, fitAuto: 60_000 };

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

export const SIZE_CASES = Object.entries(BUDGETS).flatMap(([name, budget]) =>
  Object.entries(BUNDLERS).map(([bundler, bundle]) => ({ name, budget, bundler, bundle })),
);

/** The gzipped bytes of a bundle that holds nothing but `name`, from the `pathcast` that `project` has installed. */
export async function bundleSize(project: string, { name, bundle }: (typeof SIZE_CASES)[number]) {
  const folder = mkdtempSync(join(project, "node_modules", ".size-"));
  try {
    const entry = join(folder, "entry.js");
    writeFileSync(entry, `import { ${name} } from "pathcast"; globalThis.fit = ${name};`);
    return gzipSync(await bundle(entry)).length;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
