// The libraries name a setting by its key. The page's user knows it by the label of its control.
import { READING_FIELDS } from "./reading-fields";

/** Users' own text, which stands in quotes, or else `key` or `key: JSON`. */
const QUOTED_OR_SETTING = /"(?:[^"\\]|\\.)*"|`(\w+)(?:: ([^`]+))?`/g;

/** The labels of the controls that are not the reader's, by the key that each sets. */
export const LABELS = {
  controls: "Series that it left alone",
  from: "It began",
  to: "It ended",
  groups: "Group by columns",
  holidays: "Holidays",
  horizon: "Horizon",
  min: "Floor",
  model: "Model",
  period: "Season",
  pool: "Pooled",
  seed: "Seed",
  skipRules: "Skip the rule",
};

export interface NamedSetting {
  key: string;
  value?: string;
}

/** The settings that a message names, in its order. */
export function settingsIn(message: string): NamedSetting[] {
  return [...message.matchAll(QUOTED_OR_SETTING)].flatMap(([, key, json]) =>
    key ? { key, value: json && parsed(json) } : [],
  );
}

/** Rewrites `every: "day"` as “Frequency: Daily”. */
export function withLabels(message: string): string {
  return message.replace(QUOTED_OR_SETTING, (whole, key?: string, json?: string) => {
    if (key === undefined) return whole;
    const field = READING_FIELDS.find(({ name }) => name === key);
    const label = field?.label ?? new Map(Object.entries(LABELS)).get(key) ?? key;
    if (json === undefined || json === "true") return `“${label}”`;
    const value = parsed(json);
    const option = field?.kind === "choice" ? field.options.find(([own]) => own === value) : undefined;
    return `“${label}: ${option?.[1] ?? value}”`;
  });
}

function parsed(json: string): string {
  try {
    return String(JSON.parse(json));
  } catch {
    return json;
  }
}
