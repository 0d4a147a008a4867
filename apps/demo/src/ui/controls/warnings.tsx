import { withLabels } from "../../wording";

export function Warnings({ warnings }: { warnings: readonly string[] }) {
  if (warnings.length === 0) return null;
  return (
    <ul class="notice warning" aria-label="Warnings">
      {[...new Set(warnings)].map((warning) => (
        <li key={warning}>{withLabels(warning)}</li>
      ))}
    </ul>
  );
}
