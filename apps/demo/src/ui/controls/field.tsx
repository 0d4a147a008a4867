import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

/** What ties a control to its label and its hint. */
export interface ControlProps {
  id: string;
  "aria-describedby"?: string;
}

interface Props {
  label: string;
  /** Stands beside the label, such as a unit. */
  aside?: string;
  hint?: string;
  /** Takes the place of the hint. */
  problem?: string;
  highlighted?: boolean;
  children(control: ControlProps): ComponentChildren;
}

export function Field({ label, aside, hint, problem, highlighted, children }: Props) {
  const id = useId();
  const described = [aside && `${id}-aside`, (problem ?? hint) && `${id}-hint`].filter(Boolean).join(" ");
  return (
    <div class={highlighted ? "field highlighted" : "field"}>
      <div class="field-label">
        <label for={id}>{label}</label>
        {aside && <span id={`${id}-aside`}>{aside}</span>}
      </div>
      {children({ id, "aria-describedby": described || undefined })}
      {(problem ?? hint) && (
        <p id={`${id}-hint`} class={problem ? "hint problem" : "hint"} role={problem ? "alert" : undefined}>
          {problem ?? hint}
        </p>
      )}
    </div>
  );
}
