// What is in each tarball.
import { readFileSync } from "node:fs";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, expect, test } from "vitest";
import { readPackages, SOURCE } from "../../scripts/packages.mjs";
import { packTarballs } from "../support/project";

/** plot leaves linkedom out of browser bundles by the `browser` field, which every bundler reads. */
const BROWSER_FIELD_SUGGESTION = "USE_EXPORTS_OR_IMPORTS_BROWSER";

let tarballs: Record<string, string>;
beforeAll(async () => {
  tarballs = await packTarballs();
});

test.each(readPackages())(
  "the tarball of $folder is whole, and publint and attw are clean",
  async ({ manifest }) => {
    const bytes = new Uint8Array(readFileSync(tarballs[manifest.name]));
    const unpacked = createPackageFromTarballData(bytes);
    const base = `/node_modules/${manifest.name}/`;
    const files = unpacked.listFiles().map((path) => path.slice(base.length));
    const loose = files.filter((file) => !/^(dist|bin)\/|^CHANGELOG|^CREDITS/.test(file));
    expect(loose.sort()).toEqual(["LICENSE", "README.md", "package.json"]);

    const published = JSON.parse(unpacked.readFile(`${base}package.json`));
    const withoutSource = JSON.stringify(manifest.exports, (key, value) =>
      key === SOURCE ? undefined : value,
    );
    expect(published.exports).toEqual(JSON.parse(withoutSource));
    expect(JSON.stringify(published)).not.toContain("workspace:");
    expect(published.sideEffects).toBe(false);

    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer } });
    const faults = messages.filter(({ code }) => code !== BROWSER_FIELD_SUGGESTION);
    expect(faults.map((message) => formatMessage(message, pkg))).toEqual([]);
    expect(await checkPackage(unpacked)).toMatchObject({ types: { kind: "included" }, problems: [] });
  },
);
