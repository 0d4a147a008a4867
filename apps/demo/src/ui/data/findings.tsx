import { describeCalendar } from "pathcast";
import { counted } from "../../format";
import { data, reading } from "../../state/data";
import { Notes } from "../controls/notes";

/** The reader's note on the columns, which the list says already. */
const COLUMNS_NOTE = /^Took (ids from|times from|values from|a series each from) /;

/** What the reader made of the file, and what it skipped. */
export function Findings() {
  if (!data.value || reading.state.value.is === "failed") return null;
  const { chosen, notes } = data.value.table;
  const { calendar, values } = data.value.entry.series;
  const findings = Object.entries({
    Found: `${counted(values.length, "row")}, ${calendar ? describeCalendar(calendar) : "without dates"}`,
    Time: listed(chosen.time),
    Value: listed(chosen.value),
    Id: listed(chosen.id),
    Regressors: listed(chosen.regressors),
  }).filter(([, found]) => found);
  return (
    <>
      <dl class="findings">
        {findings.map(([term, found]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{found}</dd>
          </div>
        ))}
      </dl>
      <Notes notes={notes.filter((note) => !COLUMNS_NOTE.test(note))} />
    </>
  );
}

function listed(columns: readonly string[]): string {
  return columns.length > 5 ? counted(columns.length, "column") : columns.join(", ");
}
