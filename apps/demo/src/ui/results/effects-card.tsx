import type { AutoModel } from "pathcast";
import { Card } from "../controls/card";
import { Scroller } from "../controls/scroller";

type Effect = AutoModel["effects"][number];

interface Props {
  effects: readonly Effect[];
  /** The series' usual size, against which an effect in its units is measured. */
  scale: number;
  searched: boolean;
}

const isShut = ({ size, proportional }: Effect) => proportional && size === -1;
const changeOf = ({ name, description }: Effect) => description.replace(`${name}: `, "");

/** The largest first. Days that are shut share a line, or a shop's holidays would crowd out its promotions. */
export function EffectsCard({ effects, scale, searched }: Props) {
  const shareOf = ({ size, proportional }: Effect) => Math.abs(proportional ? size : size / (scale || 1));
  const listed = effects.filter((effect) => !isShut(effect)).sort((a, b) => shareOf(b) - shareOf(a));
  const shut = effects.filter(isShut);
  const none = searched ? "The history shows none that stands out." : "The search for holidays is off.";
  return (
    <Card
      heading="Holidays and other effects"
      lead={effects.length > 0 ? "The change that each makes, with the largest first." : none}
    >
      {listed.length > 0 && (
        <Scroller label="Effects found">
          <table>
            <tbody>
              {listed.map((effect) => (
                <tr key={effect.description}>
                  <th scope="row">{effect.name.replace(/^the /, "The ")}</th>
                  <td class="key wraps">{changeOf(effect)}</td>
                  <td class="bar">
                    <div
                      class={effect.size < 0 ? "less" : undefined}
                      style={{ width: `${(100 * shareOf(effect)) / shareOf(listed[0])}%` }}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {[...new Set(shut.map(changeOf))].map((change) => (
        <p key={change} class="hint">
          <strong>Closed ({change}):</strong>{" "}
          {shut.flatMap((effect) => (changeOf(effect) === change ? effect.name : [])).join(", ")}.
        </p>
      ))}
    </Card>
  );
}
