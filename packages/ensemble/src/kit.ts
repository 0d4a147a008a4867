// `@pathcast/ensemble/kit`: the pieces of an ensemble, for packages that choose its members themselves.
export { blendFitted, type Calibration } from "./blend";
export { ENSEMBLE_KIND } from "./fit";
export { buildEnsemble, type EnsembleState, openEnsemble } from "./model";
export { withOpeningWarnings } from "./opening-warnings";
export { normalize, sharedErrors } from "./weights";
