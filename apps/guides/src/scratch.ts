import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/packages.mjs";

/**
 * Does some work in a new folder that holds the samples and `files`, and removes it afterwards.
 * The folder lies in this package, so that imports find its dependencies.
 */
export async function inScratchFolder<Result>(
  files: Record<string, string>,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(root, "apps", "guides", "scratch-"));
  const before = process.cwd();
  try {
    cpSync(join(root, "samples"), join(folder, "samples"), { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    process.chdir(folder);
    return await work(folder);
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  }
}
