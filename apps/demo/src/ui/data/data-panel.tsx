import { nameOf } from "../../groups";
import { SAMPLES } from "../../samples";
import type { Source } from "../../source";
import { focus, showSeries } from "../../state/asked";
import { abandonInput, chooseSeries, data, input, openSource, reading, table } from "../../state/data";
import { shown } from "../../state/forecast";
import { settings } from "../../state/settings";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { type Options, Select } from "../controls/select";
import { Corrections } from "./corrections";
import { FileIntake } from "./file-intake";
import { Findings } from "./findings";
import { SeriesPicker } from "./series-picker";
import { TogetherPicker } from "./together-picker";

export function DataPanel() {
  const { source, key, index } = input.value;
  const samples: Options<Source> = SAMPLES.map((sample) => [sample, sample.sample.label]);
  const sources = source.sample ? samples : [[source, source.name] as const, ...samples];
  const ids = table.value?.ids ?? [];
  const { pool, groups } = settings.value;
  const overview = (pool || groups) && shown.value?.data.key === key ? shown.value.overview : undefined;
  return (
    <section class="panel" aria-labelledby="data-heading">
      <h2 id="data-heading">Data</h2>
      <Field label="Data set">
        {(control) => <Select {...control} value={source} options={sources} onChoose={openSource} />}
      </Field>
      <FileIntake />
      <Failure job={reading} heading={`Could not read ${table.value ? "this series" : source.name}`}>
        {data.value && (
          <button type="button" class="link" onClick={abandonInput}>
            Go back to what is on screen
          </button>
        )}
      </Failure>
      {ids.length > 1 && <TogetherPicker columns={table.value?.labels.id ?? []} />}
      {overview && (
        <SeriesPicker
          key={`${key} together`}
          names={overview.map(nameOf)}
          index={Math.max(
            0,
            overview.findIndex(({ id }) => id === focus.value),
          )}
          onChoose={(chosen) => showSeries(overview[chosen].id)}
        />
      )}
      {ids.length > 1 && !pool && !groups && (
        <SeriesPicker key={key} names={ids} index={index} onChoose={chooseSeries} />
      )}
      <Findings />
      <Corrections key={source} />
    </section>
  );
}
