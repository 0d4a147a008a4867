import { useEffect, useRef } from "preact/hooks";
import { FLAG, flagOf } from "../../flags";
import { correctReading, input, reading } from "../../state/data";
import { Field } from "../controls/field";
import { NumberField } from "../controls/number-field";
import { Select } from "../controls/select";
import { TextInput } from "../controls/text-input";
import { ColumnPicker } from "./column-picker";
import { READING_FIELDS, type ReadingField } from "./reading-fields";

/** The reader's options. Those that a refusal names are brought into view and marked. */
export function Corrections() {
  const state = reading.state.value;
  const flags: string[] = (state.is === "failed" && state.message.match(FLAG)) || [];
  const details = useRef<HTMLDetailsElement>(null);
  const needed = flags.length > 0;
  useEffect(() => {
    if (needed && details.current) details.current.open = true;
  }, [needed]);

  return (
    <details ref={details}>
      <summary>Correct columns and frequency</summary>
      <div class="field-grid">
        {READING_FIELDS.map((field) => (
          <Correction key={field.name} field={field} highlighted={flags.includes(flagOf(field.name))} />
        ))}
      </div>
    </details>
  );
}

function Correction({ field, highlighted }: { field: ReadingField; highlighted: boolean }) {
  const { options } = input.value;
  const { name, label } = field;
  const correct = (value: string | number | undefined) => correctReading({ [name]: value });
  const hint = highlighted ? `Sets ${flagOf(name)}` : undefined;
  if (field.kind === "number") {
    const number = { value: options[field.name], whole: field.whole, placeholder: "Automatic" };
    return <NumberField {...number} label={label} hint={hint} highlighted={highlighted} onCommit={correct} />;
  }
  const value = options[name]?.toString();
  return (
    <Field label={label} hint={hint} highlighted={highlighted}>
      {(control) => {
        if (field.kind === "column")
          return <ColumnPicker {...control} use={field.name} value={value} onChoose={correct} />;
        if (field.kind === "choice")
          return <Select {...control} value={value} options={field.options} onChoose={correct} />;
        return <TextInput {...control} value={value} placeholder={field.placeholder} onCommit={correct} />;
      }}
    </Field>
  );
}
