export { fitStructural, type StructuralOptions } from "./fit";
export { loadStructural, type StructuralModel } from "./model";
export type { StructuralTransform } from "./transform";
