import type { Options } from "./select";

interface Props<Value> {
  legend: string;
  options: Options<Value>;
  chosen: readonly Value[];
  onChoose(chosen: Value[]): void;
}

/** A row of checkboxes. What is chosen keeps the order of the options. */
export function Chips<Value>({ legend, options, chosen, onChoose }: Props<Value>) {
  const toggle = (toggled: Value) =>
    onChoose(
      options.map(([value]) => value).filter((value) => chosen.includes(value) !== (value === toggled)),
    );
  return (
    <fieldset class="chips">
      <legend>{legend}</legend>
      {options.map(([value, label]) => (
        <label key={label} class="chip">
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
