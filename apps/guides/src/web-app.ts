import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { serve } from "../../../config/browser";
import { root } from "../../../scripts/packages.mjs";
import { filesOf } from "./page";
import { inScratchFolder } from "./scratch";

/** Builds the files of the web app's guide with Vite, as its reader would, and serves them during `visit`. */
export function withWebApp(visit: (url: string) => Promise<void>): Promise<void> {
  const files = filesOf(readFileSync(join(root, "docs", "guides", "web-app.md"), "utf8"));
  // Without settings of its own, the folder would take this package's.
  const tsconfig = JSON.stringify({ compilerOptions: { jsx: "react-jsx" } });
  return inScratchFolder({ ...files, "tsconfig.json": tsconfig }, async (folder) => {
    await build({ root: folder, configFile: false, logLevel: "error", build: { minify: false } });
    const site = await serve(join(folder, "dist"));
    await visit(site.url).finally(site.close);
  });
}
