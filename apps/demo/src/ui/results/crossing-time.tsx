import { batch } from "@preact/signals";
import { counted, formatRow, stepNoun } from "../../format";
import { MAX_HORIZON } from "../../horizon";
import { askedThreshold, askThreshold } from "../../state/asked";
import type { Shown } from "../../state/forecast";
import { changeSettings } from "../../state/settings";
import type { Answers } from "../../work/messages";
import { LinkButton } from "../controls/link-button";

interface Props {
  shown: Shown;
  crossing: NonNullable<Answers["crossing"]["crossing"]>;
  /** How many of the first steps are asked about. */
  steps: number;
}

/** When the threshold is first passed, and a way to look further if that may be after the horizon. */
export function CrossingTime({ shown: { entry, forecast }, crossing, steps }: Props) {
  const { values, calendar } = entry.series;
  const [earliest, likely, latest] = [crossing.earliest, crossing.likely, crossing.latest].map((step) =>
    step !== undefined && step < steps ? formatRow(entry, values.length + step) : undefined,
  );
  // As far ahead as the history reaches back.
  const further = Math.min(MAX_HORIZON, Math.max(values.length, 2 * steps));
  const lookFurther = () =>
    batch(() => {
      changeSettings({ horizon: further });
      askThreshold({ steps: undefined });
    });
  const range = latest
    ? ` Eight times in ten, it comes between ${earliest} and ${latest}.`
    : earliest
      ? ` Hardly before ${earliest}.`
      : "";
  // The threshold that the page suggests is chosen to be unlikely.
  const mayComeLater = askedThreshold.value.value !== undefined && !latest && steps === forecast.horizon;
  return (
    <p class="hint">
      {likely && `More likely than not by ${likely}.`}
      {earliest !== latest && range}
      {mayComeLater && further > steps && (
        <>
          {" "}
          It may come after the forecast ends.{" "}
          <LinkButton onClick={lookFurther}>Look {counted(further, stepNoun(calendar))} ahead</LinkButton>
        </>
      )}
    </p>
  );
}
