import { LEVELS } from "../bands";
import { formatOptions, formatPercent, stepNoun } from "../format";
import { MAX_HORIZON, usualHorizon } from "../horizon";
import { DEFAULT_MODEL, MODELS } from "../models";
import { data } from "../state/data";
import { levels, SAMPLE_PATHS, wholeHistory, withPaths } from "../state/drawing";
import { fitting } from "../state/forecast";
import { changeSettings, chooseModel, DEFAULT_SEED, settings } from "../state/settings";
import { LABELS } from "../wording";
import { Chips } from "./controls/chips";
import { Field } from "./controls/field";
import { Failure } from "./controls/job-status";
import { LinkButton } from "./controls/link-button";
import { NumberField } from "./controls/number-field";
import { Select } from "./controls/select";
import { Switch } from "./controls/switch";
import { HolidayPicker } from "./holiday-picker";
import { RulePicker } from "./rule-picker";

export function SettingsPanel() {
  const { model, tuned, horizon, period, floor, seed } = settings.value;
  const entry = data.value?.entry;
  const noun = stepNoun(entry?.series.calendar);
  return (
    <section class="panel" aria-labelledby="settings-heading">
      <h2 id="settings-heading">Forecast</h2>
      <Field
        label={LABELS.model}
        hint={tuned ? undefined : MODELS.find(({ name }) => name === model)?.summary}
      >
        {(control) => (
          <Select
            {...control}
            value={model}
            options={MODELS.map(({ name }) => [name, name])}
            onChoose={chooseModel}
          />
        )}
      </Field>
      {tuned && (
        <p class="hint">
          With {formatOptions(tuned)}.{" "}
          <LinkButton onClick={() => chooseModel(model)}>Use the defaults</LinkButton>
        </p>
      )}
      {/* The key drops half-typed text when another file is opened. */}
      <div class="field-grid" key={data.value?.source}>
        <NumberField
          label={LABELS.horizon}
          unit={`${noun}s`}
          whole={{ min: 1, max: MAX_HORIZON }}
          value={horizon}
          placeholder={entry && String(Math.min(usualHorizon(entry), MAX_HORIZON))}
          onCommit={(horizon) => changeSettings({ horizon })}
        />
        <NumberField
          label={LABELS.min}
          percent={entry?.percent}
          value={floor}
          placeholder="None"
          onCommit={(floor) => changeSettings({ floor })}
        />
        <NumberField
          label={LABELS.period}
          unit={`${noun}s`}
          whole={{ min: 1 }}
          value={period}
          placeholder="Automatic"
          onCommit={(period) => changeSettings({ period })}
        />
        <NumberField
          label={LABELS.seed}
          whole={{ min: 0 }}
          value={seed}
          placeholder={String(DEFAULT_SEED)}
          onCommit={(seed) => changeSettings({ seed })}
        />
      </div>
      {model === DEFAULT_MODEL && entry?.series.calendar && <HolidayPicker key={data.value?.key} />}
      {model === DEFAULT_MODEL && <RulePicker />}
      <Failure job={fitting} heading="Could not forecast" />
      <Chips
        legend="Bands"
        options={LEVELS.map((level) => [level, formatPercent(level)])}
        chosen={levels.value}
        onChoose={(chosen) => {
          levels.value = chosen;
        }}
      />
      <div>
        <Switch label={`Draw ${SAMPLE_PATHS} sample paths`} on={withPaths} />
        <Switch label="Show the whole history" on={wholeHistory} />
      </div>
    </section>
  );
}
