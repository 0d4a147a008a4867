import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { fitAuto } from "pathcast";

/** The default with one constant changed, as a rule to the value that turns its idea off. */
export interface Variant {
  /** From `packages/`. */
  file: string;
  /** A constant of that file, or with `replaces` a name for the change. */
  name: string;
  /** Source text. */
  value: string;
  /** The text to replace, if it is not the value in `const NAME = …;`. */
  replaces?: string;
}

const PACKAGES = new URL("../../../packages/", import.meta.url);
const pathOf = (file: string) => fileURLToPath(new URL(file, PACKAGES));

/** The file's source with the change made. */
export function changedSource({ file, name, value, replaces }: Variant): string {
  const source = readFileSync(pathOf(file), "utf8");
  const changed = source.replace(replaces ?? new RegExp(`(?<=const ${name} = )[^;]+`), () => value);
  if (changed === source) throw new Error(`${file} has no ${replaces ?? name} to change to ${value}.`);
  return changed;
}

/** Bundles the default from its source, so that no constant need be an option. */
export async function loadVariant(variant?: Variant): Promise<typeof fitAuto> {
  const { outputFiles } = await build({
    stdin: { contents: 'export { fitAuto } from "./auto/src/index";', resolveDir: pathOf(".") },
    bundle: true,
    write: false,
    format: "esm",
    conditions: ["@pathcast/source"],
    plugins: [
      {
        name: "variant",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) =>
            variant && path === pathOf(variant.file)
              ? { contents: changedSource(variant), loader: "ts" }
              : undefined,
          ),
      },
    ],
  });
  return (
    await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`)
  ).fitAuto;
}
