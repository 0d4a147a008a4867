import type { Calendar } from "pathcast";
import { Field } from "./field";

interface Props {
  label: string;
  hint?: string;
  /** Without one, a time is the number of a row. */
  calendar: Calendar | undefined;
  value: string;
  onChange(value: string): void;
}

export function TimeField({ label, hint, calendar, value, onChange }: Props) {
  return (
    <Field label={label} aside={hint}>
      {(control) => (
        <input
          {...control}
          {...(calendar ? { type: "date" } : { type: "text", inputMode: "numeric" })}
          value={value}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    </Field>
  );
}
