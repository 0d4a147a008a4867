import type { ModelName } from "pathcast";
import { chooseModel, type Settings, settings } from "../../state/settings";

/** Forecasts with the model of one row of a study. */
export function AdoptButton({
  label,
  model,
  tuned,
}: {
  label: string;
  model: ModelName;
  tuned?: Settings["tuned"];
}) {
  const current = settings.value;
  const inUse = current.model === model && JSON.stringify(current.tuned) === JSON.stringify(tuned);
  const text = inUse ? "In use" : "Use";
  return (
    <button
      type="button"
      class="link"
      aria-label={`${text}: ${label}`}
      aria-disabled={inUse}
      onClick={() => inUse || chooseModel(model, tuned)}
    >
      {text}
    </button>
  );
}
