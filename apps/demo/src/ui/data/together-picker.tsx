import { batch } from "@preact/signals";
import { chooseGroups, input } from "../../state/data";
import { changeSettings, settings } from "../../state/settings";
import { LABELS } from "../../wording";
import type { Table } from "../../work/messages";
import { Field } from "../controls/field";
import { LinkButton } from "../controls/link-button";
import { type Options, Select } from "../controls/select";
import { TextInput } from "../controls/text-input";

const HINTS = {
  alone: "No series depends on another.",
  pool: "Short series borrow the seasons of the others.",
  groups: "They borrow, and add up to their totals.",
};

type Way = keyof typeof HINTS;

const WAYS: Options<Way> = [
  ["alone", "Each by itself"],
  ["pool", LABELS.pool],
  ["groups", "In groups, with totals"],
];

/** Whether the series of a file are forecast each by itself, pooled, or in groups. */
export function TogetherPicker({ table: { labels, groupings } }: { table: Table }) {
  const { pool } = settings.value;
  const groups = input.value.groups ?? settings.value.groups;
  const within = (...columns: string[]) => [...columns, ...labels.id].join("/");
  const way: Way = groups ? "groups" : pool ? "pool" : "alone";
  const choose = (chosen: Way) =>
    batch(() => {
      chooseGroups(chosen === "groups" ? within(...groupings.slice(0, 1)) : undefined);
      if (chosen === "pool") changeSettings({ pool: true });
    });
  return (
    <>
      <Field label="Forecast the series" hint={HINTS[way]}>
        {(control) => <Select {...control} value={way} options={WAYS} onChoose={choose} />}
      </Field>
      {groupings.map((column) => (
        <p key={column} class="hint">
          The series fall into groups by {column}.{" "}
          <LinkButton onClick={() => chooseGroups(within(column))}>Add totals by {column}</LinkButton>
        </p>
      ))}
      {groups && (
        <Field
          label={LABELS.groups}
          hint="region/shop puts shops within regions. shop,product totals by each."
        >
          {(control) => (
            <TextInput {...control} value={groups} placeholder="region/shop" onCommit={chooseGroups} />
          )}
        </Field>
      )}
    </>
  );
}
