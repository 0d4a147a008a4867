export { type AutoregressionOptions, fitAutoregression } from "./fit";
export { type AutoregressionModel, loadAutoregression } from "./model";
