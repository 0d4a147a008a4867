/** A fenced block of a Markdown page. */
export interface Block {
  /** What follows the opening fence, such as `ts`, `text output` or `ts title="main.ts"`. */
  label: string;
  /** The lines between the fences, each with its line break. */
  text: string;
}

const FENCED = /^```(.*)\n([\s\S]*?)^```$/gm;

export function blocksOf(markdown: string): Block[] {
  return Array.from(markdown.matchAll(FENCED), ([, label, text]) => ({ label, text }));
}

/** The page with its blocks replaced, in order. */
export function withBlocks(markdown: string, blocks: readonly Block[]): string {
  const remaining = blocks.values();
  return markdown.replace(FENCED, (block) => {
    const next = remaining.next().value;
    return next ? `\`\`\`${next.label}\n${next.text}\`\`\`` : block;
  });
}

/** The files that a page gives in blocks labelled `title="NAME"`, by name. */
export function filesOf(markdown: string): Record<string, string> {
  return Object.fromEntries(
    blocksOf(markdown).flatMap(({ label, text }) => {
      const name = /title="(.+)"/.exec(label)?.[1];
      return name ? [[name, text]] : [];
    }),
  );
}
