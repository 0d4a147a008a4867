import type { AutoRule } from "pathcast";
import { shown } from "../state/forecast";
import { changeSettings, settings } from "../state/settings";
import { LABELS, settingsIn } from "../wording";
import { Chips } from "./controls/chips";

/** Offers to turn off the default model's rules, once a warning has said that one was applied. */
export function RulePicker() {
  const { skipRules = [] } = settings.value;
  const named = (shown.value?.warnings ?? []).flatMap(settingsIn).filter(({ key }) => key === "skipRules");
  const rules = [...new Set([...skipRules, ...named.map(({ value }) => value as AutoRule)])].sort();
  if (rules.length === 0) return null;
  return (
    <Chips
      legend={LABELS.skipRules}
      options={rules.map((rule) => [rule, rule])}
      chosen={skipRules}
      onChoose={(chosen) => changeSettings({ skipRules: chosen.length > 0 ? chosen : undefined })}
    />
  );
}
