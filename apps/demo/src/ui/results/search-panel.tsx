import type { ModelName } from "pathcast";
import { useState } from "preact/hooks";
import { MODELS } from "../../models";
import type { Shown } from "../../state/forecast";
import { searching } from "../../state/studies";
import type { SearchRequest } from "../../work/messages";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { Select } from "../controls/select";
import { SearchResults } from "./search-results";
import { StudyButton } from "./study-button";

const SEARCHED = MODELS.filter(({ grid }) => grid);
/** The default, MAPE, is undefined on a series with zeros. */
const METRIC = "mae";

export function SearchPanel({ shown: { subject, settings } }: { shown: Shown }) {
  const [chosen, setChosen] = useState<ModelName>();
  const { name: model, grid: choices = {} } =
    SEARCHED.find(({ name }) => name === (chosen ?? settings.model)) ?? SEARCHED[0];
  const { period } = subject;
  const grid = { model, ...choices, ...(period && { period }) } as SearchRequest["grid"];
  const axes = Object.entries(choices).map(([name, values]) => `${name}: ${values.join(", ")}`);
  const done = searching.done.value;
  return (
    <>
      <p class="lead">
        Tries a small grid of one model's options on past windows, and ranks them by mean absolute error.
      </p>
      <Field label="Model to tune" hint={axes.join(" × ")}>
        {(control) => (
          <Select
            {...control}
            value={model}
            options={SEARCHED.map(({ name }) => [name, name])}
            onChoose={setChosen}
          />
        )}
      </Field>
      <StudyButton
        study={searching}
        request={{ kind: "search", ...subject, grid, selectionMetric: METRIC }}
        label="Run the search"
      />
      <Failure job={searching.job} heading="Could not run the search" />
      {done && <SearchResults result={done.result} />}
    </>
  );
}
