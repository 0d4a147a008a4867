import type { AutoModel } from "pathcast";
import { Scroller } from "../controls/scroller";

type Effects = AutoModel["effects"];

const shareOf = ({ size, proportional }: Effects[number]) => (proportional ? Math.abs(size) : 0);

export function EffectsCard({ effects, searched }: { effects: Effects; searched: boolean }) {
  const largest = Math.max(...effects.map(shareOf));
  const listed = [...effects].sort((a, b) => shareOf(b) - shareOf(a));
  const none = searched ? "The history shows none that stands out." : "The search for holidays is off.";
  return (
    <section class="question card" aria-labelledby="effects-heading">
      <div>
        <h2 id="effects-heading">Holidays and other effects</h2>
        <p class="lead">
          {effects.length > 0 ? `${effects.length} found, with the change that each makes.` : none}
        </p>
      </div>
      {effects.length > 0 && (
        <Scroller label="Effects found">
          <table>
            <tbody>
              {listed.map(({ name, description, size, proportional }) => (
                <tr key={description}>
                  <th scope="row" class="wraps">
                    {name.replace(/^the /, "The ")}
                  </th>
                  <td class="key wraps">{description.replace(`${name}: `, "")}</td>
                  {largest > 0 && (
                    <td class="bar">
                      {proportional && (
                        <div
                          class={size < 0 ? "less" : undefined}
                          style={{ width: `${(100 * Math.abs(size)) / largest}%` }}
                        />
                      )}
                    </td>
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </section>
  );
}
