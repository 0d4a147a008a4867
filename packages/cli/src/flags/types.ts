import type { ModelName } from "@pathcast/auto";
import type { ReadOptions } from "@pathcast/io";

export type TableFormat = "table" | "csv" | "json";

/** The flags of every subcommand that reads series. */
export interface SeriesFlags extends ReadOptions {
  horizon?: number;
  period?: number;
  samples?: number;
  seed?: string;
  min?: number;
  max?: number;
  threads?: number;
  redis?: string;
  out?: string;
  report?: string;
  quiet?: true;
  verbose?: true;
}

export interface ForecastFlags extends SeriesFlags {
  model?: ModelName;
  options?: Record<string, unknown>;
  quantiles: number[];
  format?: "csv" | "json";
  saveModels?: string;
  loadModels?: string;
}

export interface BacktestFlags extends SeriesFlags {
  model?: ModelName[];
  options?: Record<string, unknown>[];
  maxSplits?: number;
  step?: number;
  gap?: number;
  minTrainPeriods?: number;
  sliding?: true;
  levels?: number[];
  bySeries?: true;
  format?: TableFormat;
}

export interface TuneFlags extends SeriesFlags {
  config: string;
  model?: ModelName[];
  top?: number;
  bySeries?: true;
  format?: TableFormat;
  saveModels?: string;
}

export interface WorkerFlags {
  redis: string;
  threads?: number;
  quiet?: true;
}
