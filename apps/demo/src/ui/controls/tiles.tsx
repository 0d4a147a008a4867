/** Figures side by side, each with what it is above and a remark below. */
export function Tiles({
  label,
  tiles,
}: {
  label: string;
  tiles: readonly (readonly [string, string, string])[];
}) {
  return (
    <ul class="tiles" aria-label={label}>
      {tiles.map(([name, figure, remark]) => (
        <li key={name}>
          <span>{name}</span>
          <strong>{figure}</strong>
          <small>{remark}</small>
        </li>
      ))}
    </ul>
  );
}
