import type { ReadOptions } from "pathcast/io";
import { useState } from "preact/hooks";
import { AGGREGATES, FREQUENCIES } from "../../reading-fields";
import { abandonInput, correctReading, data, input, reading, table } from "../../state/data";
import { settingsIn, withLabels } from "../../wording";
import { Field } from "../controls/field";
import { Failure } from "../controls/job-status";
import { LinkButton } from "../controls/link-button";
import { type Options, Select } from "../controls/select";

const OFFERED = ["hour", "day", "week", "month"];

/** Why the input could not be read, and the ways on. */
export function Refusal() {
  const state = reading.state.value;
  if (state.is !== "failed") return null;
  const { source, options, groups } = input.value;
  const back = data.value && <LinkButton onClick={abandonInput}>Go back to what is on screen</LinkButton>;
  if (!options.every && !groups && settingsIn(state.message).some(({ key }) => key === "every")) {
    return (
      <div class="notice asking" role="alert">
        <FrequencyQuestion message={state.message} />
        {back}
      </div>
    );
  }
  const subject = groups ? "the series in these groups" : table.value ? "this series" : source.name;
  // The reader was given the groups' columns as its ids.
  const message = groups ? state.message.replace(/^`id`/, "`groups`") : state.message;
  return (
    <Failure job={reading} heading={`Could not read ${subject}`} message={message}>
      {back}
    </Failure>
  );
}

/** Single orders or readings are no fault of a file: they only need a frequency. */
function FrequencyQuestion({ message }: { message: string }) {
  const [aggregate, setAggregate] = useState<ReadOptions["aggregate"]>("sum");
  const named = settingsIn(message).flatMap(({ key, value }) => (key === "every" && value) || []);
  const labels = new Map(Object.entries(FREQUENCIES));
  return (
    <>
      <strong>At what frequency should it be forecast?</strong>
      <p>The rows do not come one to a step, so those of each step will be combined.</p>
      <Field label="Combine the rows by" hint="Sum suits sales, and Mean suits prices and readings.">
        {(control) => (
          <Select
            {...control}
            value={aggregate}
            options={Object.entries(AGGREGATES) as Options<typeof aggregate>}
            onChoose={setAggregate}
          />
        )}
      </Field>
      <div class="buttons">
        {[...new Set([...named.filter((every) => !OFFERED.includes(every)), ...OFFERED])].map((every) => (
          <button
            key={every}
            type="button"
            class="button"
            onClick={() => correctReading({ every: every as ReadOptions["every"], aggregate })}
          >
            {labels.get(every) ?? `Every ${every}`}
          </button>
        ))}
      </div>
      <details>
        <summary>Several series, or a mistyped time?</summary>
        <p>{withLabels(message)}</p>
      </details>
    </>
  );
}
