// `--state FILE`: the monitors of a run, saved as it goes. Each save replaces the file whole, so a kill never tears it.
import { readFileSync, statSync } from "node:fs";
import { PathcastError } from "@pathcast/core";
import { isRecord } from "@pathcast/core/kit";
import { loadMonitor, type Monitor } from "@pathcast/monitor";
import type { WatchFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { parseJson } from "../json";
import { Outputs } from "../output/outputs";
import { readFailure } from "../output/system-errors";

const KIND = "watch";
const FORMAT_VERSION = 1;
/** The wait between saves is this long, or this many times what the last one took. */
const LEAST_WAIT_MS = 250;
const WAIT_MULTIPLE = 20;

export interface WatchState {
  monitors: Map<string, Monitor>;
  /** The header of the CSV that was read. */
  header?: string[];
}

/** A file that is absent or empty holds nothing yet. */
export function readState(path: string, { counter, sensitivity = "normal" }: WatchFlags): WatchState {
  const label = `--state ${JSON.stringify(path)}`;
  const refuse = (code: string, fault: string) => new PathcastError(code, `Cannot use ${label}: ${fault}`);
  const damaged = (fault: string) =>
    refuse("DAMAGED_MODEL", `${fault}. Remove it to start afresh, or name another file.`);
  let text: string;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (path === "-" || stats?.isFile() === false) throw refuse("INVALID_OPTION", "it must be a file.");
    text = stats ? readFileSync(path, "utf8") : "";
  } catch (error) {
    throw readFailure(label, error);
  }
  if (text === "") return { monitors: new Map() };
  const saved = parseJson(text, () => damaged("it is not whole JSON"));
  if (!isRecord(saved) || saved.kind !== KIND || !isRecord(saved.monitors))
    throw damaged("watch did not write it");
  if (saved.formatVersion !== FORMAT_VERSION)
    throw refuse("NEWER_FORMAT", "a later release wrote it. Upgrade Pathcast.");
  if (saved.counter !== Boolean(counter))
    throw refuse("INVALID_OPTION", `it was saved ${saved.counter ? "with" : "without"} --counter.`);
  try {
    const monitors = Object.entries(saved.monitors).map(
      ([key, own]) => [key, loadMonitor(own, { sensitivity })] as const,
    );
    return {
      monitors: new Map(monitors),
      header: Array.isArray(saved.header) ? saved.header.map(String) : undefined,
    };
  } catch (error) {
    throw error instanceof PathcastError ? refuse(error.code, error.message) : error;
  }
}

export class StateSaver {
  private timer?: NodeJS.Timeout;
  private dueAt = 0;
  private isFailing = false;

  constructor(
    private readonly path: string,
    private readonly counter: boolean,
    private readonly current: () => WatchState,
    private readonly invocation: Invocation,
  ) {}

  /** Saves when the next save is due. A failure is told once, and the watching goes on. */
  saveSoon(): void {
    this.timer ??= setTimeout(
      async () => {
        const failure = await this.save().then(
          () => undefined,
          (error: Error) => error,
        );
        if (failure && !this.isFailing) this.invocation.messages.error(failure.message);
        this.isFailing = failure !== undefined;
      },
      Math.max(0, this.dueAt - performance.now()),
    );
  }

  /** A file is written without a turn of the event loop, so no point and no signal comes between. */
  async save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const start = performance.now();
    const { monitors, header } = this.current();
    const outputs = new Outputs(this.invocation.streams, () => {});
    try {
      const out = outputs.open("--state", this.path, ["-"]);
      const head = JSON.stringify({
        kind: KIND,
        formatVersion: FORMAT_VERSION,
        counter: this.counter,
        header,
      });
      await out.write(`${head.slice(0, -1)},"monitors":{`);
      let separator = "\n";
      for (const [key, monitor] of monitors) {
        await out.write(`${separator}${JSON.stringify(key)}:${JSON.stringify(monitor)}`);
        separator = ",\n";
      }
      await out.write("\n}}\n");
      await outputs.commit();
    } finally {
      await outputs.release();
      const end = performance.now();
      this.dueAt = end + Math.max(LEAST_WAIT_MS, WAIT_MULTIPLE * (end - start));
    }
  }
}
