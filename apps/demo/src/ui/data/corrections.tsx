import { useEffect, useRef } from "preact/hooks";
import { READING_FIELDS, type ReadingField } from "../../reading-fields";
import { correctReading, input, reading } from "../../state/data";
import { settingsIn } from "../../wording";
import { Field } from "../controls/field";
import { NumberField } from "../controls/number-field";
import { Select } from "../controls/select";
import { TextInput } from "../controls/text-input";
import { ColumnPicker } from "./column-picker";

/** The reader's options. Those that a refusal names are brought into view and marked. */
export function Corrections() {
  const state = reading.state.value;
  const named = state.is === "failed" ? settingsIn(state.message).map(({ key }) => key) : [];
  const details = useRef<HTMLDetailsElement>(null);
  // A refusal that wants a frequency asks for it itself.
  const needed = named.length > 0 && !named.includes("every") && !input.value.groups;
  useEffect(() => {
    if (needed && details.current) details.current.open = true;
  }, [needed]);

  return (
    <details ref={details}>
      <summary>Correct columns and frequency</summary>
      <div class="field-grid">
        {READING_FIELDS.map((field) => (
          <Correction key={field.name} field={field} highlighted={named.includes(field.name)} />
        ))}
      </div>
    </details>
  );
}

function Correction({ field, highlighted }: { field: ReadingField; highlighted: boolean }) {
  const { options } = input.value;
  const { name, label } = field;
  const correct = (value: string | number | undefined) => correctReading({ [name]: value });
  if (field.kind === "number") {
    const number = { value: options[field.name], whole: field.whole, placeholder: "Automatic" };
    return <NumberField {...number} label={label} highlighted={highlighted} onCommit={correct} />;
  }
  const value = options[name]?.toString();
  return (
    <Field label={label} highlighted={highlighted}>
      {(control) => {
        if (field.kind === "column")
          return <ColumnPicker {...control} use={field.name} value={value} onChoose={correct} />;
        if (field.kind === "choice") {
          // A refusal may have offered a frequency that the list lacks.
          const offered = field.options.some(([option]) => option === value)
            ? []
            : [[value, `${value}`] as const];
          return (
            <Select {...control} value={value} options={[...field.options, ...offered]} onChoose={correct} />
          );
        }
        return <TextInput {...control} value={value} placeholder={field.placeholder} onCommit={correct} />;
      }}
    </Field>
  );
}
