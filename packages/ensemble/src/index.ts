export { type EnsembleOptions, fitEnsemble } from "./fit";
export type { EnsembleMember, MemberModel } from "./members";
export type { EnsembleModel } from "./model";
export { fitNaive, loadNaive, type NaiveModel, type NaiveOptions } from "./naive";
