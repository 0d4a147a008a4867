export { fitNeural, type NeuralOptions } from "./fit";
export { loadNeural, type NeuralModel } from "./model";
