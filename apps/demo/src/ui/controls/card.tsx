import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props {
  heading: string;
  lead: ComponentChildren;
  /** Stands beside the heading. */
  control?: ComponentChildren;
  children?: ComponentChildren;
}

/** A question, a sentence on it, and its answer. */
export function Card({ heading, lead, control, children }: Props) {
  const id = useId();
  return (
    <section class="question card" aria-labelledby={id}>
      <header>
        <div>
          <h2 id={id}>{heading}</h2>
          <p class="lead">{lead}</p>
        </div>
        {control}
      </header>
      {children}
    </section>
  );
}
