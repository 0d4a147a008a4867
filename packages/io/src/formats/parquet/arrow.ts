/** The places of some fields in the tables of Arrow's Message.fbs and Schema.fbs, and two of its types. */
const SLOTS = { header: 2, fields: 1, name: 0, kind: 2, type: 3, children: 5, timezone: 1 };
const [TIMESTAMP, DURATION] = [10, 18];

interface ArrowHint {
  zone?: string;
  isDuration?: boolean;
}

/** Zones and durations, from the schema that Arrow's writers, such as Polars, add as a FlatBuffer in base 64. */
export function arrowHints(base64: string): Map<string, ArrowHint> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  const long = (at: number) => view.getInt32(at, true);
  const follow = (at: number) => at && at + long(at);
  /** Where a table has a field, or 0 if it lacks it. */
  const place = (table: number, slot: number) => {
    const layout = table - long(table);
    const offset =
      4 + 2 * slot < view.getUint16(layout, true) ? view.getUint16(layout + 4 + 2 * slot, true) : 0;
    return offset && table + offset;
  };
  const child = (table: number, slot: number) => follow(place(table, slot));
  const text = (at: number) =>
    at ? new TextDecoder().decode(bytes.subarray(at + 4, at + 4 + long(at))) : undefined;

  // The message follows a mark of four bytes, which old writers leave out, and its length.
  const fields = child(child(follow(long(0) === -1 ? 8 : 4), SLOTS.header), SLOTS.fields);
  const hints = new Map<string, ArrowHint>();
  for (let index = 0; index < long(fields); index++) {
    const field = follow(fields + 4 + 4 * index);
    const children = child(field, SLOTS.children);
    const item = children && long(children) === 1 ? follow(children + 4) : field;
    const kind = bytes[place(item, SLOTS.kind)];
    const zone = kind === TIMESTAMP ? text(child(child(item, SLOTS.type), SLOTS.timezone)) : undefined;
    hints.set(text(child(field, SLOTS.name)) ?? "", { zone, isDuration: kind === DURATION });
  }
  return hints;
}
