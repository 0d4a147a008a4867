import { type BatchItem, type BatchTask, checkItem, rowsOf, toFailure } from "@pathcast/table/kit";
import type { HolidaySupply } from "./holidays";
import { toWire } from "./wire";

/** Items that are sent off together. */
export interface Chunk<Item> {
  items: Item[];
  request: string;
}

const MAX_ITEMS = 32;
const MAX_ROWS = 20_000;
/** This many numbers of paths in the reply count as a row, which keeps a reply to a few megabytes. */
const NUMBERS_PER_ROW = 20;
/** A chunk is at most this share of the items before it, so that a few slow series still spread evenly. */
const GROWTH = 1 / 16;

/** The cuts depend on the input alone, never on timing, so that a second run makes the same requests. */
export function chunksOf<Item extends BatchItem>(
  { task, holidaysOf }: HolidaySupply,
  source: Iterable<Item> | AsyncIterable<Item>,
  unanswered = false,
): AsyncGenerator<Chunk<Item>> {
  const head = `"task":${toWire(task, "task")}${unanswered ? ',"unanswered":true' : ""}`;
  return cutChunks(head, source, holidaysOf, pathNumbers(task));
}

/** How many numbers of paths come back for an item. */
function pathNumbers(task: BatchTask): (item: BatchItem) => number {
  if (task.kind !== "forecast" || !task.paths) return () => 0;
  return ({ horizon = task.horizon ?? 1 }) => horizon * (task.samples ?? 1000) || 0;
}

async function* cutChunks<Item extends BatchItem>(
  head: string,
  source: Iterable<Item> | AsyncIterable<Item>,
  holidaysOf: HolidaySupply["holidaysOf"],
  pathNumbers: (item: Item) => number,
): AsyncGenerator<Chunk<Item>> {
  let items: Item[] = [];
  let wired: string[] = [];
  let rows = 0;
  let sent = 0;
  const cut = () => {
    const chunk = { items, request: `{${head},"items":[${wired}]}` };
    sent += items.length;
    [items, wired, rows] = [[], [], 0];
    return chunk;
  };
  for await (const item of source) {
    checkItem(item);
    wired.push(
      wireItem(holidaysOf ? { ...item, holidays: item.holidays ?? (await holidaysOf(item)) } : item),
    );
    items.push(item);
    rows += rowsOf(item) + pathNumbers(item) / NUMBERS_PER_ROW;
    if (rows >= MAX_ROWS || items.length >= Math.min(MAX_ITEMS, Math.floor(sent * GROWTH))) yield cut();
  }
  if (items.length > 0) yield cut();
}

function wireItem({ context: _, error, ...item }: BatchItem): string {
  if (error) return toWire({ id: item.id, error: { code: error.code, message: error.message } });
  try {
    return toWire(item, "item");
  } catch (cause) {
    return toWire({ id: item.id, error: toFailure(cause) });
  }
}
