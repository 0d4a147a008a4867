import { useState } from "preact/hooks";
import { formatCount } from "../../format";
import { Field } from "./field";
import { useDraft } from "./use-draft";

interface Props {
  label: string;
  unit?: string;
  hint?: string;
  value: number | undefined;
  placeholder?: string;
  highlighted?: boolean;
  /** Admits only whole numbers in this range. */
  whole?: { min: number; max?: number };
  /** Given undefined for an empty field. */
  onCommit(value: number | undefined): void;
}

export function NumberField({ label, unit, hint, value, placeholder, highlighted, whole, onCommit }: Props) {
  const [refused, setRefused] = useState(false);
  const draft = useDraft(String(value ?? ""), true, (input) => {
    setRefused(!input.validity.valid);
    const typed = input.value === "" ? undefined : input.valueAsNumber;
    if (input.validity.valid && typed !== value) onCommit(typed);
    return input.validity.valid;
  });
  return (
    <Field
      label={label}
      aside={unit}
      hint={hint}
      highlighted={highlighted}
      problem={refused ? advice(whole) : undefined}
    >
      {(control) => (
        <input
          {...control}
          {...draft}
          {...whole}
          type="number"
          step={whole ? 1 : "any"}
          placeholder={placeholder}
          aria-invalid={refused}
        />
      )}
    </Field>
  );
}

function advice(whole: Props["whole"]): string {
  if (!whole) return "Enter a number.";
  return `Enter a whole number from ${whole.min}${whole.max ? ` to ${formatCount(whole.max)}` : ""}.`;
}
