import type { Texts } from "../bytes/decode";
import { unreadable } from "../errors";
import { checkLimit } from "../limits";
import { RecordBuilder } from "../table/records";
import type { Table } from "../table/table";

/** Whether text starts as the .tsf files of the Monash forecasting archive do. */
export function isMonash(head: string): boolean {
  return /^@attribute \S+ (string|date|numeric) *$/m.test(head) && /^@data *\n[^\n,]*:/m.test(head);
}

/** Below `@data`, a line is a series: its attributes, each before a colon, and then its values. */
export async function readMonash(texts: Texts, notes: string[]): Promise<Table> {
  const builder = new RecordBuilder(notes);
  const attributes: { name: string; isDate: boolean }[] = [];
  let frequency: string | undefined;
  let number = 0;
  const take = (line: string) => {
    number++;
    const [tag, name, type] = line.slice(0, 200).trim().split(/\s+/);
    if (tag === "@attribute") attributes.push({ name, isDate: type === "date" });
    if (tag === "@frequency") frequency = name;
    if (/^([#@]|$)/.test(tag)) return;
    const cells = line.split(":");
    if (cells.length !== attributes.length + 1)
      throw unreadable(
        `Line ${number} of the .tsf file has ${cells.length - 1} of its ${attributes.length} attributes before the values.`,
      );
    const labels = attributes.map(({ name, isDate }, index) =>
      isDate ? ["start", cells[index].replace(/ (\d\d)-(\d\d)-(\d\d)$/, " $1:$2:$3")] : [name, cells[index]],
    );
    // The decimal mark is always a point.
    const values = cells[attributes.length]
      .split(",")
      .map((cell) => (/\d/.test(cell) && Number.isFinite(Number(cell)) ? Number(cell) : cell));
    builder.add({ ...Object.fromEntries(labels), frequency, values });
  };
  let pending = "";
  for await (const text of texts) {
    const lines = text.split("\n");
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? "";
    checkLimit("jsonValue", pending.length, `Line ${number + lines.length + 1}`);
    for (const line of lines) take(line);
  }
  take(pending);
  return builder.finish();
}
