import type { BacktestScores } from "./results";

/** The numbers of a model's scores. */
export type Figures = Omit<BacktestScores, "name" | "rank">;

/** A running mean of the finite numbers that it is given; NaN before the first. */
class Mean {
  #total = 0;
  #weight = 0;

  add(value: number, weight: number): void {
    if (!Number.isFinite(value)) return;
    this.#total += value * weight;
    this.#weight += weight;
  }

  get value(): number {
    return this.#total / this.#weight;
  }
}

/** A running mean at each index. */
class Means {
  #means: Mean[] = [];

  add(values: readonly number[], weight: number): void {
    for (const [index, value] of values.entries()) {
      this.#means[index] ??= new Mean();
      this.#means[index].add(value, weight);
    }
  }

  values(length: number): number[] {
    return Array.from({ length }, (_, index) => this.#means[index]?.value ?? Number.NaN);
  }
}

/** Averages figures over folds or over series, leaving out each one that is undefined. */
export class Tally {
  #overall = new Means();
  #coverage = new Means();
  #maseByStep = new Means();
  #maeByStep = new Means();
  #coverageByStep: Means[] = [];

  /** `weight` applies to the overall figures. Each step counts once. */
  add({ mase, mae, scaledQuantileLoss, crps, coverage, byStep }: Figures, weight: number): void {
    this.#overall.add([mase, mae, scaledQuantileLoss, crps], weight);
    this.#coverage.add(coverage, weight);
    this.#maseByStep.add(byStep.mase, 1);
    this.#maeByStep.add(byStep.mae, 1);
    for (const [level, steps] of byStep.coverage.entries()) {
      this.#coverageByStep[level] ??= new Means();
      this.#coverageByStep[level].add(steps, 1);
    }
  }

  figures(horizon: number, levels: readonly number[]): Figures {
    const [mase, mae, scaledQuantileLoss, crps] = this.#overall.values(4);
    const byStep = {
      mase: this.#maseByStep.values(horizon),
      mae: this.#maeByStep.values(horizon),
      coverage: levels.map((_, level) => (this.#coverageByStep[level] ?? new Means()).values(horizon)),
    };
    return { mase, mae, scaledQuantileLoss, crps, coverage: this.#coverage.values(levels.length), byStep };
  }
}

/** Gives each model its rank: by failures, then MASE, then MAE. Ties share the lowest rank. */
export function withRanks<Entry extends Figures & { name: string }>(
  entries: readonly Entry[],
  failures: (entry: Entry) => number,
): (Entry & { rank: number })[] {
  const keys = entries.map((entry) =>
    [failures(entry), entry.mase, entry.mae].map((key) => (Number.isNaN(key) ? Infinity : key)),
  );
  const beats = (left: number[], right: number[]) => {
    const first = left.findIndex((key, place) => key !== right[place]);
    return first >= 0 && left[first] < right[first];
  };
  return entries.map((entry, index) => ({
    ...entry,
    rank: 1 + keys.filter((other) => beats(other, keys[index])).length,
  }));
}
