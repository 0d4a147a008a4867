import { PathcastError } from "@pathcast/core";
import type { EntryItem } from "../read/entries";
import type { ForecastTask } from "./forecast";
import { chooseHorizon, type Reach } from "./horizon";

/** How far an item's paths will reach, before it is fitted. Undefined if it will fail, and say why, when its turn comes. */
export function reachOf(item: EntryItem, task: ForecastTask): Reach | undefined {
  try {
    return item.context && chooseHorizon(item.context.series, item, task);
  } catch (thrown) {
    if (thrown instanceof PathcastError) return undefined;
    throw thrown;
  }
}
