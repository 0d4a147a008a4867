import { Scroller } from "./scroller";

interface Props {
  label: string;
  headings: readonly string[];
  /** The first cell names its row, and the second is its main figure. */
  rows: readonly (readonly (string | number)[])[];
}

export function FigureTable({ label, headings, rows }: Props) {
  return (
    <Scroller label={label}>
      <table>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...figures], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {figures.map((figure, column) => (
                <td key={column} class={column === 0 ? "key" : undefined}>
                  {figure}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
