import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { generatedFolders } from "../scripts/api/files";
import { docComment } from "../scripts/api/print";
import { readSurfaces } from "../scripts/api/surface";
import { readManifest, root } from "../scripts/packages.mjs";
import { rootManifest } from "../scripts/root-manifest.mjs";

const ADVICE = "If the change is meant, run `npm run snapshot` and commit what it writes";
const surfaces = readSurfaces(root);

describe.each(Object.entries(generatedFolders(surfaces)))("%s", (folder, files) => {
  test("has the right files", () => {
    expect(readdirSync(join(root, folder)).sort(), ADVICE).toEqual([...files.keys()].sort());
  });

  test.each([...files])("%s is up to date", (name, text) => {
    const path = join(root, folder, name);
    expect(text, ADVICE).toBe(existsSync(path) ? readFileSync(path, "utf8") : "");
  });
});

test("the root's package.json is in step with the packages", () => {
  expect(readManifest(root), ADVICE).toEqual(rootManifest());
});

test.each(surfaces)("every export and option of $folder has a doc comment", ({ entries }) => {
  const undocumented = entries
    .flatMap(({ exports }) => exports)
    .flatMap(({ name, statements: [first] }) => {
      const options = name.endsWith("Options") && ts.isInterfaceDeclaration(first) ? first.members : [];
      return [
        ...(docComment(first) ? [] : [name]),
        ...options
          .filter((option) => !docComment(option))
          .map((option) => `${name}.${option.name?.getText()}`),
      ];
    });
  expect(undocumented).toEqual([]);
});
