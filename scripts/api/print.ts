import ts from "typescript";

const bare = ts.createPrinter({ removeComments: true });

/** A declaration's text without `export declare`, with or without the comments of its members. */
export function printStatement(statement: ts.Statement, { comments }: { comments: boolean }): string {
  const text = comments
    ? statement.getText()
    : bare.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

/** The text of the doc comment above `node`, or "" if it has none. */
export function docComment(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? "";
  return comment
    .slice(3, -2)
    .replace(/^ *\* ?/gm, "")
    .trim();
}

/** A doc comment's prose, and the code of each `@example` after it. */
export function splitExamples(comment: string): { prose: string; examples: string[] } {
  const [prose, ...examples] = comment.split(/@example\b/).map((part) => part.trim());
  return { prose, examples };
}
