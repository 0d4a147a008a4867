import { PathcastError } from "@pathcast/core";
import { createDesign, type Design, type Structure } from "./design";
import { gatherInputs, type Training } from "./inputs";

/** The work grows with the cube of the columns. */
const MAX_COLUMNS = 2000;
const MAX_DEFAULT_COLUMNS = 1200;

/** The design, if need be and allowed without the products of the trend, which multiply its columns. */
export function limitColumns(
  training: Training,
  structure: Structure,
  mayDrop: boolean,
  warnings: string[],
): { structure: Structure; design: Design } {
  const design = createDesign(structure, gatherInputs(training, structure));
  const width = design.columns.length;
  const featureSets = structure.featureSets.filter((name) => !name.startsWith("trend"));
  if (mayDrop && width > MAX_DEFAULT_COLUMNS && featureSets.length < structure.featureSets.length) {
    warnings.push(`The model would have ${width} columns, so its seasons do not change with the trend.`);
    return limitColumns(training, { ...structure, featureSets }, false, warnings);
  }
  if (width <= MAX_COLUMNS) return { structure, design };
  throw new PathcastError(
    "LIMIT_EXCEEDED",
    `The model would have ${width} columns, above the limit of ${MAX_COLUMNS}. Use fewer changepoints, feature sets, events or categories.`,
  );
}
