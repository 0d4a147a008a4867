export { putBackEffects, putEffectsIntoPaths, takeOutEffects } from "./apply";
export { describeEffects, type FoundEffect } from "./describe";
export { type EffectOptions, findEffects } from "./find";
export { checkHolidays } from "./holiday-option";
export type { Layer, Layout } from "./layer";
export { layOutEffects, regressorsIn } from "./layout";
export type { Effect, Holiday } from "./types";
export { effectWarnings, futureWarnings } from "./warnings";
export { formatChange } from "./wording";
