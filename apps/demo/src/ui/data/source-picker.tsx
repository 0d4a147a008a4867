import { SAMPLES } from "../../samples";
import type { Source } from "../../source";
import { forgetFiles, input, openSource } from "../../state/data";
import { kept } from "../../state/kept";
import { Field } from "../controls/field";
import { LinkButton } from "../controls/link-button";
import { Select } from "../controls/select";

/** The user's own files, and then the samples. */
export function SourcePicker() {
  const { source } = input.value;
  const own = kept.value.map((file) => file.source);
  const known: Source[] = [...own, ...SAMPLES];
  const options = known.map((one) => [one, one.sample?.label ?? one.name] as const);
  return (
    <>
      <Field label="Data set">
        {(control) => (
          <Select
            {...control}
            value={source}
            options={known.includes(source) ? options : [[source, `${source.name} (not read)`], ...options]}
            onChoose={openSource}
          />
        )}
      </Field>
      {own.length > 0 && (
        <p class="hint">
          This browser keeps your files and their settings.{" "}
          <LinkButton onClick={forgetFiles}>Forget them</LinkButton>
        </p>
      )}
    </>
  );
}
