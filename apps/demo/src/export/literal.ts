const NAME = /^[a-z]\w*$/i;
/** Characters that JSON leaves raw but that could hide or reorder code in an editor. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** A piece of code to write as it stands. Never give it a user's text. */
export class Expression {
  constructor(readonly code: string) {}
}

/** Plain data as TypeScript on one line. Fields that are undefined are left out. */
export function literal(value: unknown): string {
  if (value instanceof Expression) return value.code;
  if (typeof value === "string") return JSON.stringify(value).replace(INVISIBLE, escapeCharacter);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = fieldsOf(value);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** An object with a line for each field. */
export function block(value: object): string {
  return ["{", ...fieldsOf(value).map((field) => `  ${field},`), "}"].join("\n");
}

function fieldsOf(value: object): string[] {
  return Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => `${NAME.test(name) ? name : literal(name)}: ${literal(field)}`);
}

function escapeCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
