import { SAMPLES } from "../../samples";
import type { Source } from "../../source";
import { abandonInput, data, input, openSource, reading, table } from "../../state/data";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { type Options, Select } from "../controls/select";
import { Corrections } from "./corrections";
import { FileIntake } from "./file-intake";
import { Findings } from "./findings";
import { SeriesPicker } from "./series-picker";

export function DataPanel() {
  const { source, key } = input.value;
  const samples: Options<Source> = SAMPLES.map((sample) => [sample, sample.sample.label]);
  const sources = source.sample ? samples : [[source, source.name] as const, ...samples];
  const ids = table.value?.ids ?? [];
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
      {ids.length > 1 && <SeriesPicker key={key} ids={ids} />}
      <Findings />
      <Corrections key={source} />
    </section>
  );
}
