import type { ModelName } from "pathcast";
import { DEFAULT_MODEL } from "../../models";
import { chooseModel } from "../../state/settings";
import { LinkButton } from "../controls/link-button";

/** Stands where the explanations would, for a model that gives none. */
export function UnexplainedCard({ model }: { model: ModelName }) {
  return (
    <section class="question card" aria-labelledby="unexplained-heading">
      <div>
        <h2 id="unexplained-heading">No holidays, anomalies or parts</h2>
        {model === DEFAULT_MODEL ? (
          <p class="lead">This series has stopped, or its own fit failed, so nothing explains it.</p>
        ) : (
          <p class="lead">
            Only the model {DEFAULT_MODEL} finds them, and this forecast is by {model}, which stays chosen for
            the next file too.{" "}
            <LinkButton onClick={() => chooseModel(DEFAULT_MODEL)}>Use {DEFAULT_MODEL}</LinkButton>
          </p>
        )}
      </div>
    </section>
  );
}
