import type { Signal } from "@preact/signals";

export function Switch({ label, on }: { label: string; on: Signal<boolean> }) {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={on.value}
        onChange={({ currentTarget }) => {
          on.value = currentTarget.checked;
        }}
      />
      {label}
    </label>
  );
}
