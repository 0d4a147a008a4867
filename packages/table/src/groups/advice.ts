import type { Calendar, RegularSeries } from "@pathcast/core";
import { counted } from "@pathcast/core/kit";
import { cycleToBorrow } from "@pathcast/hierarchy/kit";

/** Notices short series beside long ones, among those that are forecast each by itself. */
export class PoolAdvice {
  readonly #seriesByRows = new Map<number, number>();
  #longest: { rows: number; calendar?: Calendar } = { rows: 0 };
  readonly #frequencies = new Set<string>();

  add({ values, calendar }: RegularSeries): void {
    const rows = values.length - values.findIndex((value) => !Number.isNaN(value));
    this.#seriesByRows.set(rows, (this.#seriesByRows.get(rows) ?? 0) + 1);
    this.#frequencies.add(`${calendar?.step} ${calendar?.unit}`);
    if (rows > this.#longest.rows) this.#longest = { rows, calendar };
  }

  /** A sentence, if some series has not seen twice a season that one twice as long has. */
  note(): string | undefined {
    const { rows, calendar } = this.#longest;
    const cycle = calendar && this.#frequencies.size === 1 ? cycleToBorrow(rows, calendar) : undefined;
    if (cycle === undefined) return undefined;
    const short = [...this.#seriesByRows].filter(([own]) => own < 2 * cycle && 2 * own <= rows);
    const count = short.reduce((sum, [, series]) => sum + series, 0);
    if (count === 0) return undefined;
    return `${counted(count, "series")} ${count === 1 ? "is" : "are"} much shorter than the longest. Add \`pool: true\` to let short series borrow the seasons and holidays of the others.`;
  }
}
