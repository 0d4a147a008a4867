import { useState } from "preact/hooks";
import { formatCount } from "../../format";
import { readTyped, writeTyped } from "../../typed-number";
import { Field } from "./field";
import { useDraft } from "./use-draft";

interface Props {
  label: string;
  unit?: string;
  value: number | undefined;
  placeholder?: string;
  highlighted?: boolean;
  /** Admits only whole numbers in this range. */
  whole?: { min: number; max?: number };
  /** The value is a share, and is typed as a percentage, with or without its sign. */
  percent?: boolean;
  /** Given undefined for an empty field. */
  onCommit(value: number | undefined): void;
}

export function NumberField(props: Props) {
  const { label, value, placeholder, highlighted, whole, percent, onCommit } = props;
  const [problem, setProblem] = useState<string>();
  const draft = useDraft(value === undefined ? "" : writeTyped(value, percent), true, ({ value: text }) => {
    const typed = text.trim() === "" ? undefined : readTyped(text, percent);
    const refusal = typed === undefined ? undefined : refusalOf(text, typed, props);
    setProblem(refusal);
    if (!refusal && typed !== value) onCommit(typed);
    return !refusal;
  });
  return (
    <Field label={label} aside={percent ? "in %" : props.unit} highlighted={highlighted} problem={problem}>
      {(control) => (
        <input
          {...control}
          {...draft}
          type="text"
          // A phone's pad of decimals has no minus.
          inputMode={whole ? "numeric" : undefined}
          autocomplete="off"
          placeholder={placeholder}
          aria-invalid={problem !== undefined}
        />
      )}
    </Field>
  );
}

function refusalOf(text: string, typed: number, { whole, percent }: Props): string | undefined {
  if (whole) {
    const { min, max = Number.MAX_SAFE_INTEGER } = whole;
    if (Number.isInteger(typed) && typed >= min && typed <= max) return undefined;
    return `Enter a whole number from ${min}${whole.max ? ` to ${formatCount(max)}` : ""}.`;
  }
  if (!Number.isNaN(typed)) return undefined;
  return text.includes("%") && !percent
    ? "The values are not written with %, so enter a number as the file has them."
    : "Enter a number.";
}
