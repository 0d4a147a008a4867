export { fitTemplate, type TemplateOptions } from "./fit";
export { loadTemplate, type TemplateModel } from "./model";
