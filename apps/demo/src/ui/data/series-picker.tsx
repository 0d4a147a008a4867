import { useMemo, useState } from "preact/hooks";
import { formatCount } from "../../format";
import { chooseSeries, input } from "../../state/data";
import { Field } from "../controls/field";
import { Select } from "../controls/select";
import { TextInput } from "../controls/text-input";

/** A longer list is cut, and gets a field to search it. */
const MOST_LISTED = 200;

export function SeriesPicker({ ids }: { ids: readonly string[] }) {
  const [sought, setSought] = useState<string>();
  const { index } = input.value;
  const matches = useMemo(() => {
    const part = sought?.toLowerCase() ?? "";
    return [...ids.keys()].filter((position) => ids[position].toLowerCase().includes(part));
  }, [ids, sought]);
  const listed = [...new Set([...matches.slice(0, MOST_LISTED), index])];
  const count = `${sought ? `${formatCount(matches.length)} of ` : ""}${formatCount(ids.length)} in the file`;
  return (
    <>
      {ids.length > MOST_LISTED && (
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
            options={listed.map((position) => [position, ids[position] || "(no name)"])}
            onChoose={chooseSeries}
          />
        )}
      </Field>
    </>
  );
}
