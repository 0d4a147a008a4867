import { counted } from "@pathcast/core/kit";

/** Where sentences go: to stderr, or into `notes`. */
export interface Voice {
  readonly level: "quiet" | "normal" | "verbose";
  note(text: string): void;
  warning(text: string): void;
  error(text: string): void;
}

/** Up to this many warnings, and as many failures, each gets a line of its own. */
const MOST_LINES = 10;
/** Past that, this many kinds of warning are shown. */
const MOST_KINDS = 8;

interface Remark {
  id: string;
  message: string;
}

/** Remarks that differ only in their numbers and quoted values are of one kind. */
function kindOf(message: string): string {
  return message.replace(/"[^"]*"|\d+(?:[-:.,T]\d+)*/g, "#");
}

/** An id in quotes, so that it cannot pass for a part of the message. */
function about({ id, message }: Remark): string {
  return id === "" ? message : `${JSON.stringify(id)}: ${message}`;
}

/** Gathers the warnings and failures of many series, and tells them in a few lines. */
export class SeriesLog {
  failed = 0;
  private warned = 0;
  private readonly firstWarnings: Remark[] = [];
  private readonly warningKinds = new Map<string, { example: Remark; series: number; lastId?: string }>();
  private readonly failureKinds = new Map<string, { example: Remark; ids: string[] }>();

  constructor(private readonly messages: Voice) {}

  get verbose(): boolean {
    return this.messages.level === "verbose";
  }

  note(id: string, message: string): void {
    this.messages.note(about({ id, message }));
  }

  /** Shown with `verbose` only. */
  detail(id: string, message: string): void {
    if (this.verbose) this.note(id, message);
  }

  warn(id: string, warnings: readonly string[]): void {
    for (const message of warnings) {
      if (this.verbose) this.messages.warning(about({ id, message }));
      else this.keepWarning({ id, message });
    }
  }

  fail(id: string, message: string): void {
    const remark = { id, message };
    if (++this.failed <= MOST_LINES || this.verbose) {
      this.messages.error(about(remark));
      return;
    }
    const kind = this.failureKinds.get(kindOf(message)) ?? { example: remark, ids: [] };
    kind.ids.push(id);
    this.failureKinds.set(kindOf(message), kind);
  }

  /** Tells what was held back. Every failed series is named, however many there are. */
  finish(): void {
    if (this.warned > MOST_LINES) this.tellWarningKinds();
    else for (const remark of this.firstWarnings) this.messages.warning(about(remark));
    for (const { example, ids } of this.failureKinds.values()) {
      this.messages.error(about(example));
      const others = ids.slice(1).map((id) => JSON.stringify(id));
      if (others.length > 0) {
        this.messages.error(`${counted(others.length, "more series")} failed likewise: ${others.join(", ")}`);
      }
    }
  }

  private keepWarning(remark: Remark): void {
    if (++this.warned <= MOST_LINES) this.firstWarnings.push(remark);
    const kind = this.warningKinds.get(kindOf(remark.message)) ?? { example: remark, series: 0 };
    if (kind.lastId !== remark.id) kind.series++;
    kind.lastId = remark.id;
    this.warningKinds.set(kindOf(remark.message), kind);
  }

  private tellWarningKinds(): void {
    const commonest = [...this.warningKinds.values()].sort((one, other) => other.series - one.series);
    for (const { example, series } of commonest.slice(0, MOST_KINDS)) {
      const likewise = series > 1 ? ` Likewise for ${counted(series - 1, "more series")}.` : "";
      this.messages.warning(about(example) + likewise);
    }
    this.messages.note(`Add \`verbose: true\` to see all ${counted(this.warned, "warning")}.`);
  }
}
