import { type HolidayPlace, holidayCountries, holidayRegions } from "pathcast/holidays";
import { useEffect, useState } from "preact/hooks";
import { changeSettings, settings } from "../state/settings";
import { LABELS } from "../wording";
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
  const country = holidays?.split("-")[0];
  return (
    <>
      <Field label={LABELS.holidays}>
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
      {way === "country" && <PlacePicker code={country} />}
      {way === "country" && country && <PlacePicker key={country} within={country} code={holidays} />}
    </>
  );
}

/** The countries, or else the regions `within` one, if it has any. */
function PlacePicker({ within, code }: { within?: string; code: string | undefined }) {
  const [places, setPlaces] = useState<HolidayPlace[] | "failed">();
  useEffect(() => {
    (within ? holidayRegions(within) : holidayCountries()).then(setPlaces, () => setPlaces("failed"));
  }, [within]);
  const loaded = typeof places === "object" ? places.map((place) => [place.code, place.name] as const) : [];
  if (within && loaded.length === 0) return null;
  const none = within ? "The whole country" : places ? "Choose one" : "Loading…";
  return (
    <Field
      label={within ? "Region" : "Country"}
      hint={within ? undefined : "Calendars by date-holidays, CC BY-SA 4.0."}
      problem={
        places === "failed" ? "The calendars could not be loaded. Reload the page to try again." : undefined
      }
    >
      {(control) => (
        <Select<string | undefined>
          {...control}
          value={code}
          options={[[within, none], ...loaded]}
          onChoose={(holidays) => changeSettings({ holidays })}
        />
      )}
    </Field>
  );
}
