import { useEffect, useState } from "preact/hooks";
import { loadCountries } from "../holidays";
import { changeSettings, settings } from "../state/settings";
import { Field } from "./controls/field";
import { type Options, Select } from "./controls/select";

type Way = "found" | "country" | "none";

const WAYS: Options<Way> = [
  ["found", "Found in the history"],
  ["country", "Also a country's calendar"],
  ["none", "None"],
];

/** The countries' calendars are large, so they load only once they are asked for. */
export function HolidayPicker() {
  const { holidays } = settings.value;
  const [choosing, setChoosing] = useState(false);
  const way: Way = holidays === "none" ? "none" : holidays || choosing ? "country" : "found";
  return (
    <>
      <Field label="Holidays">
        {(control) => (
          <Select
            {...control}
            value={way}
            options={WAYS}
            onChoose={(chosen) => {
              setChoosing(chosen === "country");
              changeSettings({ holidays: chosen === "none" ? chosen : undefined });
            }}
          />
        )}
      </Field>
      {way === "country" && <CountryPicker code={holidays} />}
    </>
  );
}

function CountryPicker({ code }: { code: string | undefined }) {
  const [countries, setCountries] = useState<Options<string> | "failed">();
  useEffect(() => {
    loadCountries().then(setCountries, () => setCountries("failed"));
  }, []);
  const loaded = typeof countries === "object" ? countries : [];
  return (
    <Field
      label="Country"
      hint="Calendars by date-holidays, CC BY-SA 4.0."
      problem={
        countries === "failed"
          ? "The calendars could not be loaded. Reload the page to try again."
          : undefined
      }
    >
      {(control) => (
        <Select<string | undefined>
          {...control}
          value={code}
          options={[[undefined, countries ? "Choose one" : "Loading…"], ...loaded]}
          onChoose={(holidays) => changeSettings({ holidays })}
        />
      )}
    </Field>
  );
}
