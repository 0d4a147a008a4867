import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { root } from "../../../scripts/packages.mjs";

const pages = execFileSync("git", ["ls-files", "*.md"], { cwd: root, encoding: "utf8" }).trim().split("\n");

const proseOf = (path: string) => readFileSync(path, "utf8").replace(/^ *```[\s\S]*?^ *```/gm, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path: string): string[] {
  const slugger = new Slugger();
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    slugger.slug(heading.replace(/\[(.*?)\]\(.*?\)/g, "$1")),
  );
}

/** Each link to a file or a heading of the repository. */
const links = pages.flatMap((page) => {
  const path = join(root, page);
  const prose = proseOf(path).replace(/`.*?`/g, "");
  return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g), ([link, file, anchor]) => ({
    page,
    name: `${page}: ${link.slice(1)}`,
    target: file ? join(dirname(path), file) : path,
    anchor,
  }));
});

test("every link leads to a file, and to a heading that it has", () => {
  expect(links.length).toBeGreaterThan(50);
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken.map(({ name }) => name)).toEqual([]);
});

test("a package's README has no relative link out of the package, which a registry could not follow", () => {
  const outward = links.filter(
    ({ page, target }) => page.startsWith("packages/") && !target.startsWith(dirname(join(root, page)) + sep),
  );
  expect(outward.map(({ name }) => name)).toEqual([]);
});
