import { printable } from "../drawing/text";

/** Text that is already HTML. Anything else is escaped on its way into a page. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** No name or message is longer than this on a page, which bounds the page's size. */
const MAX_TEXT = 1000;

function toHtml(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(toHtml).join("");
  if (content === false || content === undefined) return "";
  const text = String(content);
  const clipped = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
  return printable(clipped).replace(/[&<>"']/g, (character) => ESCAPES[character]);
}

/** A template whose values stay text, unless they are `Markup`. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + toHtml(values[index])).join(""));
}
