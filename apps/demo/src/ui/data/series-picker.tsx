import { useMemo, useState } from "preact/hooks";
import { formatCount } from "../../format";
import { byName } from "../../groups";
import { Field } from "../controls/field";
import { Select } from "../controls/select";
import { TextInput } from "../controls/text-input";

/** A longer list is cut, and gets a field to search it. */
const MOST_LISTED = 200;

interface Props {
  names: readonly string[];
  /** Lists them by name, and not as they come. */
  sorted?: boolean;
  index: number;
  onChoose(index: number): void;
}

export function SeriesPicker({ names, sorted, index, onChoose }: Props) {
  const [sought, setSought] = useState<string>();
  const order = useMemo(
    () => [...names.keys()].sort((a, b) => (sorted ? byName(names[a], names[b]) : 0)),
    [names, sorted],
  );
  const matches = useMemo(() => {
    const part = sought?.toLowerCase() ?? "";
    return order.filter((position) => names[position].toLowerCase().includes(part));
  }, [names, order, sought]);
  const listed = [...new Set([...matches.slice(0, MOST_LISTED), index])];
  const count = `${sought ? `${formatCount(matches.length)} of ` : ""}${formatCount(names.length)} in all`;
  return (
    <>
      {names.length > MOST_LISTED && (
        <Field label="Find a series" hint={`The list holds the first ${MOST_LISTED} that match.`}>
          {(control) => (
            <TextInput
              {...control}
              eager
              value={sought}
              placeholder="Part of its name"
              onCommit={setSought}
            />
          )}
        </Field>
      )}
      <Field label="Series" aside={count}>
        {(control) => (
          <Select
            {...control}
            value={index}
            options={listed.map((position) => [position, names[position] || "(no name)"])}
            onChoose={onChoose}
          />
        )}
      </Field>
    </>
  );
}
