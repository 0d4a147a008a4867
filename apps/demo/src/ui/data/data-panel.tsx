import { describeCalendar } from "pathcast";
import { counted } from "../../format";
import { SAMPLES } from "../../samples";
import type { Source } from "../../source";
import { abandonInput, data, input, openSource, reading, table } from "../../state/data";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { type Options, Select } from "../controls/select";
import { Corrections } from "./corrections";
import { FileIntake } from "./file-intake";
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
      <Failure job={reading} heading={`Could not read ${table.value ? "it this way" : source.name}`}>
        {data.value && (
          <button type="button" class="link" onClick={abandonInput}>
            Go back to what is on screen
          </button>
        )}
      </Failure>
      {ids.length > 1 && <SeriesPicker key={key} ids={ids} />}
      <Findings />
      <Corrections />
    </section>
  );
}

/** What the reader made of the file. */
function Findings() {
  if (!data.value || reading.state.value.is === "failed") return null;
  const { chosen } = data.value.table;
  const { calendar, values } = data.value.entry.series;
  const spacing = calendar ? describeCalendar(calendar) : "without dates";
  const findings = {
    Found: `${counted(values.length, "row")}, ${spacing}`,
    Time: chosen.time.join(", "),
    Value: chosen.value.length > 3 ? counted(chosen.value.length, "column") : chosen.value.join(", "),
    Id: chosen.id.join(", "),
    Regressors: chosen.regressors.join(", "),
  };
  return (
    <dl class="findings">
      {Object.entries(findings).map(
        ([term, found]) =>
          found && (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{found}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
