import { batch } from "@preact/signals";
import { askedThreshold, askThreshold } from "../../state/asked";
import { outdated, shown } from "../../state/forecast";
import { changeSettings, settings } from "../../state/settings";
import { Field } from "../controls/field";
import { type Options, Select } from "../controls/select";

const KINDS: Options<boolean> = [
  [true, "Amounts, which add up"],
  [false, "Levels, which have no total"],
];

/** Overrules the guess at whether the values of a column can be added up over time. */
export function AmountsPicker() {
  if (!shown.value || outdated.value) return null;
  const { column, addsUp } = shown.value;
  const choose = (chosen: boolean) =>
    batch(() => {
      changeSettings({ addsUp: { ...settings.value.addsUp, [column]: chosen } });
      if (askedThreshold.value.subject === "total") askThreshold({ subject: "any", value: undefined });
    });
  return (
    <Field label="The values are">
      {(control) => <Select {...control} value={addsUp} options={KINDS} onChoose={choose} />}
    </Field>
  );
}
