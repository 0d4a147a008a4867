import type { ModelName } from "pathcast";
import { DEFAULT_MODEL } from "../../models";
import { chooseModel } from "../../state/settings";
import { Card } from "../controls/card";
import { LinkButton } from "../controls/link-button";

/** Stands where the explanations would, for a model that gives none. */
export function UnexplainedCard({ model }: { model: ModelName }) {
  const reason =
    model === DEFAULT_MODEL ? (
      "This series has stopped, or its own fit failed, so nothing explains it."
    ) : (
      <>
        Only the model {DEFAULT_MODEL} finds them, and this forecast is by {model}, which stays chosen for the
        next file too. <LinkButton onClick={() => chooseModel(DEFAULT_MODEL)}>Use {DEFAULT_MODEL}</LinkButton>
      </>
    );
  return <Card heading="No holidays, incidents or parts" lead={reason} />;
}
