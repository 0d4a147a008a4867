import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";

/** Tabs that follow the arrow keys. Hidden panels stay mounted, so they keep their choices. */
export function Tabs({ label, panels }: { label: string; panels: Record<string, ComponentChildren> }) {
  const id = useId();
  const [open, setOpen] = useState(0);
  const names = Object.keys(panels);

  function move(event: KeyboardEvent): void {
    const moves: Record<string, number> = { ArrowLeft: open - 1, ArrowRight: open + 1, Home: 0, End: -1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const next = (moves[event.key] + names.length) % names.length;
    setOpen(next);
    document.getElementById(`${id}-tab-${next}`)?.focus();
  }

  return (
    <>
      <div class="tabs" role="tablist" aria-label={label}>
        {names.map((name, index) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`${id}-tab-${index}`}
            aria-selected={index === open}
            aria-controls={`${id}-panel-${index}`}
            tabIndex={index === open ? 0 : -1}
            onClick={() => setOpen(index)}
            onKeyDown={move}
          >
            {name}
          </button>
        ))}
      </div>
      {names.map((name, index) => (
        <div
          key={name}
          class="tab-panel"
          role="tabpanel"
          id={`${id}-panel-${index}`}
          aria-labelledby={`${id}-tab-${index}`}
          hidden={index !== open}
        >
          {panels[name]}
        </div>
      ))}
    </>
  );
}
