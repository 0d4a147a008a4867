import { createRowWriter, type OutputLabels, type RowWriter } from "@pathcast/io";
import { figureNames, figuresOf, type Sheet } from "@pathcast/table/kit";
import type { Output } from "../output/output";
import { PeopleTable } from "./people";
import { openWorkbook } from "./workbook";

/** Takes each series' rows in turn. */
export interface SheetWriter {
  /** `percent` says that the input wrote the values with %. */
  add(sheet: Sheet, percent?: boolean): Promise<void> | void;
  end(): Promise<void>;
}

/** `uneven` says that the series may differ in their columns, so that the header has to wait for the last. */
export function openSheets(
  out: Output,
  labels: OutputLabels,
  format: "table" | "csv" | "json" | "xlsx",
  uneven = false,
): SheetWriter {
  if (format === "xlsx") return openWorkbook(out, labels);
  if (format === "table") {
    const table = new PeopleTable(labels);
    return { add: (sheet, percent) => table.add(sheet, percent), end: () => out.write(table.text()) };
  }
  const held: Sheet[] = [];
  let layout: { figures: string[]; writer: RowWriter } | undefined;
  let started = false;

  async function flush(): Promise<RowWriter> {
    if (!layout) {
      const figures = figureNames(held);
      layout = {
        figures,
        writer: createRowWriter({ labels, figures, format: format === "json" ? "json" : "csv" }),
      };
      await out.write(layout.writer.head);
    }
    const { figures, writer } = layout;
    for (const sheet of held.splice(0).filter(({ times }) => times.length > 0)) {
      await out.write(
        (started ? writer.separator : "") + writer.rows({ ...sheet, figures: figuresOf(sheet, figures) }),
      );
      started = true;
    }
    return writer;
  }

  return {
    async add(sheet) {
      held.push(sheet);
      if (!uneven) await flush();
    },
    end: async () => out.write((await flush()).tail),
  };
}
