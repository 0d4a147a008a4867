import type { ComponentChildren } from "preact";

/** A button that reads as a link, for an action within a sentence or a table. */
export function LinkButton({ onClick, children }: { onClick(): void; children: ComponentChildren }) {
  return (
    <button type="button" class="link" onClick={() => onClick()}>
      {children}
    </button>
  );
}
