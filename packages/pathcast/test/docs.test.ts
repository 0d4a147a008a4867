// Runs each page's ```ts blocks, joined in order, as one module. apps/guides runs the README and the guides.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test, vi } from "vitest";

const root = fileURLToPath(new URL("../../../", import.meta.url));
const scratch = fileURLToPath(new URL("examples/", import.meta.url));

const pages = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.md"], {
  cwd: root,
})
  .toString()
  .trim()
  .split("\n")
  .filter((page) => page !== "README.md" && !page.startsWith("docs/guides/"))
  .map((page) => {
    const blocks = readFileSync(root + page, "utf8").matchAll(/^```ts\n(.*?)^```$/gms);
    return { page, code: Array.from(blocks, ([, block]) => block).join("\n") };
  })
  .filter(({ code }) => code !== "");

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(pages)("the examples of $page run", async ({ page, code }) => {
  const file = `${scratch}${page.replace(/\W/g, "-")}.generated.ts`;
  mkdirSync(scratch, { recursive: true });
  writeFileSync(file, code);
  for (const method of ["log", "table", "warn"]) vi.spyOn(console, method).mockImplementation(() => {});
  await expect(import(/* @vite-ignore */ file)).resolves.toBeDefined();
});
