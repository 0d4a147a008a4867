import type { ControlProps } from "./field";

export type Options<Value> = readonly (readonly [value: Value, label: string])[];

interface Props<Value> extends ControlProps {
  value: Value;
  options: Options<Value>;
  onChoose(value: Value): void;
}

/** A native select whose values keep their type. */
export function Select<Value>({ value, options, onChoose, ...control }: Props<Value>) {
  return (
    <span class="select">
      <select
        {...control}
        value={options.findIndex(([option]) => option === value)}
        onChange={({ currentTarget }) => onChoose(options[currentTarget.selectedIndex][0])}
      >
        {options.map(([, label], index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
    </span>
  );
}
