export type { SilverkiteComponents } from "./components";
export { fitSilverkite } from "./fit";
export { loadSilverkite, type SilverkiteChangepoint, type SilverkiteModel } from "./model";
export type {
  SilverkiteChangepointOptions,
  SilverkiteDetection,
  SilverkiteDuration,
  SilverkiteEvent,
  SilverkiteFeatureSets,
  SilverkiteLags,
  SilverkiteOptions,
  SilverkiteSeasonality,
} from "./options";
