import { fitModel, loadModel } from "@pathcast/auto";
import type { ModelTable } from "./model";

/** Every model by name. What imports this brings them all into a bundle. */
export const EVERY_MODEL: ModelTable = { fit: fitModel, load: loadModel };
