import { fitModel, loadModel } from "@pathcast/auto";
import type { ModelTable } from "./model";

/** Every model by name. */
export const EVERY_MODEL: ModelTable = { fit: fitModel, load: loadModel };
