import { useEffect, useState } from "preact/hooks";
import type { ColumnRole } from "../../reading-fields";
import { table } from "../../state/data";
import type { ControlProps } from "../controls/field";
import { type Options, Select } from "../controls/select";
import { TextInput } from "../controls/text-input";

const SEVERAL = Symbol("several");
const MOST_LISTED = 500;

interface Props extends ControlProps {
  use: ColumnRole;
  value: string | undefined;
  onChoose(value: string | undefined): void;
}

/** A list of the file's columns. Names are typed instead to give several, or if the file could not be read. */
export function ColumnPicker({ use, value, onChoose, ...control }: Props) {
  const [typing, setTyping] = useState<boolean>();
  // The control that had the focus has just given way to the other.
  useEffect(() => {
    if (typing !== undefined) document.getElementById(control.id)?.focus();
  }, [typing, control.id]);

  const columns = table.value?.columns.slice(0, MOST_LISTED);
  const listed = value === undefined || value === "none" || columns?.includes(value);
  if (typing || !columns || !listed) {
    const commit = (text: string | undefined) => {
      if (text === undefined) setTyping(false);
      onChoose(text);
    };
    return (
      <TextInput
        {...control}
        value={value}
        placeholder={columns ? "name, name" : "Automatic"}
        onCommit={commit}
      />
    );
  }
  const options: Options<string | undefined | typeof SEVERAL> = [
    [undefined, "As found"],
    ...columns.map((name) => [name, name] as const),
    ...(use === "value" ? [] : [["none", "None"] as const]),
    [SEVERAL, "Several…"],
  ];
  return (
    <Select
      {...control}
      value={value}
      options={options}
      onChoose={(chosen) => (chosen === SEVERAL ? setTyping(true) : onChoose(chosen))}
    />
  );
}
