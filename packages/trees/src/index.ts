export { type Boosted, type BoostOptions, boostTrees, foldOf } from "./boost";
export { addContributions, predictTrees } from "./predict";
export type { Feature, Split, Tree } from "./types";
