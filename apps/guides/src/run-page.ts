import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../../scripts/packages.mjs";
import { type Block, blocksOf, filesOf, withBlocks } from "./page";
import { inScratchFolder } from "./scratch";
import { runInTerminal } from "./terminal";

/** The pages whose output is printed by running them, from the root of the repository. */
export const PAGES = [
  "README.md",
  ...readdirSync(join(root, "docs", "guides"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/guides/${file}`),
];

const PROMPT = "$ ";

/**
 * Runs a page, and gives it back with fresh output.
 * - In a `console` block, each line after a prompt is run. `console lines=3` keeps three lines of its output.
 * - The `ts` blocks run in order as one module, and a `text output` block gets what the one before it printed.
 */
export function runPage(markdown: string): Promise<string> {
  const blocks = blocksOf(markdown);
  return inScratchFolder({ ...filesOf(markdown), "page.ts": moduleOf(blocks) }, async (folder) => {
    const { printed }: { printed: string[] } = await import(pathToFileURL(join(folder, "page.ts")).href);
    const fresh: Block[] = [];
    for (const [index, { label, text }] of blocks.entries()) {
      if (label === "text output") fresh.push({ label, text: printed[index - 1] });
      else if (label.startsWith("console")) fresh.push({ label, text: await transcriptOf({ label, text }) });
      else fresh.push({ label, text });
    }
    return withBlocks(markdown, fresh);
  });
}

/** A module of the `ts` blocks, which exports what each printed under its index among all blocks. */
function moduleOf(blocks: readonly Block[]): string {
  return [
    'import { createPrinter } from "../src/printer";',
    "const console = createPrinter();",
    "export const printed = [];",
    ...blocks.flatMap(({ label, text }, index) =>
      label === "ts" ? [text, `printed[${index}] = console.take();`] : [],
    ),
  ].join("\n");
}

async function transcriptOf({ label, text }: Block): Promise<string> {
  const kept = Number(/lines=(\d+)/.exec(label)?.[1] ?? Infinity);
  let transcript = "";
  for (const command of text.split("\n").filter((line) => line.startsWith(PROMPT))) {
    const lines = (await runInTerminal(command.slice(PROMPT.length))).trimEnd().split("\n");
    const shown = lines.length > kept ? [...lines.slice(0, kept), "…"] : lines;
    transcript += `${[command, ...shown].join("\n")}\n`;
  }
  return transcript;
}
