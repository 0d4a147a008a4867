import type { ComponentChildren } from "preact";

/** A box for content that may overflow, which the keyboard can scroll too. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must take focus
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
