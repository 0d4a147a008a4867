import { batch } from "@preact/signals";
import { chooseGroups } from "../../state/data";
import { changeSettings, settings } from "../../state/settings";
import { Field } from "../controls/field";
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
  ["pool", "Pooled"],
  ["groups", "In groups, with totals"],
];

/** Whether the series of a file are forecast each by itself, pooled, or in groups: at first those of the id `columns`. */
export function TogetherPicker({ columns }: { columns: readonly string[] }) {
  const { pool, groups } = settings.value;
  const way: Way = groups ? "groups" : pool ? "pool" : "alone";
  const choose = (chosen: Way) =>
    batch(() => {
      chooseGroups(chosen === "groups" ? columns.join("/") : undefined);
      if (chosen === "pool") changeSettings({ pool: true });
    });
  return (
    <>
      <Field label="Forecast the series" hint={HINTS[way]}>
        {(control) => <Select {...control} value={way} options={WAYS} onChoose={choose} />}
      </Field>
      {groups && (
        <Field
          label="Group by columns"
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
