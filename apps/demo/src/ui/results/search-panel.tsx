import { useState } from "preact/hooks";
import { SEARCH_GRIDS, type SearchedModel } from "../../models";
import type { Shown } from "../../state/forecast";
import { searching } from "../../state/studies";
import type { SearchRequest } from "../../work/messages";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { Select } from "../controls/select";
import { SearchResults } from "./search-results";
import { StudyButton } from "./study-button";

const SEARCHED = Object.keys(SEARCH_GRIDS) as SearchedModel[];
/** The default, MAPE, is undefined on a series with zeros. */
const METRIC = "mae";

export function SearchPanel({ shown: { subject, settings } }: { shown: Shown }) {
  const [chosen, setChosen] = useState<SearchedModel>();
  const model = chosen ?? SEARCHED.find((name) => name === settings.model) ?? SEARCHED[0];
  const { period } = subject;
  const grid = { model, ...SEARCH_GRIDS[model], ...(period && { period }) } as SearchRequest["grid"];
  const axes = Object.entries(SEARCH_GRIDS[model]).map(([name, values]) => `${name}: ${values.join(", ")}`);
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
            options={SEARCHED.map((name) => [name, name])}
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
