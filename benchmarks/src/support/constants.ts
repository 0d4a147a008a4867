import type { Variant } from "./variants";

const structural = (file: string) => `structural/src/${file}.ts`;
const auto = (file: string) => `auto/src/auto/${file}.ts`;
const effects = (file: string) => `effects/src/${file}.ts`;

/** What the `constants` benchmark tries. To add a constant, add a line. */
export const VARIANTS: Variant[] = [
  { file: effects("patterns/find"), name: "LEAST_GAIN", value: "1" },
  { file: effects("patterns/habits"), name: "LEAST_CLARITY", value: "Infinity" },
  { file: effects("regressors/monotone"), name: "TURN_COST", value: "-1" },
  { file: effects("regressors/lags"), name: "MOST_LAGS", value: "0" },
  { file: effects("regressors/shapes"), name: "CURVED_HARMONICS", value: "0" },
  { file: effects("recency"), name: "OLDEST_WEIGHT", value: "1" },
  { file: effects("calendar/search"), name: "KEEPER_FACTOR", value: "1" },
  { file: effects("calendar/contrasts"), name: "STEP", value: "Infinity" },
  { file: effects("calendar/layers"), name: "DEEP_HOLIDAY", value: "Infinity" },
  { file: auto("evidence"), name: "EVIDENCE_POWER", value: "0" },
  { file: auto("choose-members"), name: "NETWORK_ON_FAST", value: "0.4" },
  { file: auto("choose-members"), name: "NETWORK_ON_SLOW", value: "0.001" },
  { file: auto("choose-members"), name: "AUTOREGRESSION_PRIOR", value: "0" },
  { file: auto("steady-days"), name: "NO_TREND", value: "Infinity" },
  { file: auto("structural-members"), name: "LEAST_RANGE", value: "1" },
  { file: auto("structural-members"), name: "TRANSFORM_TRUST", value: "0" },
  { file: structural("posterior"), name: "RISE_KEPT", value: "1" },
  { file: structural("posterior"), name: "FALL_KEPT", value: "1" },
  { file: structural("posterior"), name: "MOST_DAMPING", value: "Infinity" },
  { file: structural("spread"), name: "NARROWING", value: "1" },
  { file: structural("spread"), name: "DEGREES", value: "1000" },
  { file: structural("spread"), name: "RECENT_FADE", value: "1" },
  { file: structural("spread"), name: "UNSEEN_ROWS", value: "0" },
  { file: structural("simulate"), name: "PAIRS_PER_KEPT_SPIKE", value: "Infinity" },
  { file: structural("outliers"), name: "MOST_CORRECTIONS", value: "0" },
  { file: structural("outliers"), name: "SPIKE_MARGIN", value: "0" },
  { file: structural("outliers"), name: "NEIGHBOURS", value: "0" },
  { file: structural("window"), name: "USUAL_ROWS", value: "350" },
  { file: structural("estimate"), name: "TOLERANCE_PER_ROW", value: "0.001" },
  {
    file: structural("prior"),
    name: "the priors' means",
    replaces: "({ mean }) => mean",
    value: "({ mean }) => mean / 2",
  },
  {
    file: structural("prior"),
    name: "the priors' deviations",
    replaces: "({ deviation }) => deviation",
    value: "({ deviation }) => 2 * deviation",
  },
];
