import { nameOf } from "../../groups";
import { showSeries } from "../../state/asked";
import { chooseSeries, input, table } from "../../state/data";
import { shown } from "../../state/forecast";
import { settings } from "../../state/settings";
import { AmountsPicker } from "./amounts-picker";
import { Corrections } from "./corrections";
import { FileIntake } from "./file-intake";
import { Findings } from "./findings";
import { Refusal } from "./refusal";
import { SeriesPicker } from "./series-picker";
import { SourcePicker } from "./source-picker";
import { TogetherPicker } from "./together-picker";

export function DataPanel() {
  const { source, key, index } = input.value;
  const several = table.value && table.value.ids.length > 1 ? table.value : undefined;
  const { pool, groups } = settings.value;
  const overview = (pool || groups) && shown.value?.data.key === key ? shown.value.overview : undefined;
  return (
    <section class="panel" aria-labelledby="data-heading">
      <h2 id="data-heading">Data</h2>
      <SourcePicker />
      <FileIntake />
      <Refusal />
      {several && <TogetherPicker table={several} />}
      {overview && (
        <SeriesPicker
          key={`${key} together`}
          names={overview.map(nameOf)}
          index={overview.findIndex(({ id }) => id === shown.value?.entry.id)}
          onChoose={(chosen) => showSeries(overview[chosen].id)}
        />
      )}
      {several && !pool && !groups && (
        <SeriesPicker
          key={key}
          names={several.ids}
          sorted={several.chosen.id.length > 0}
          index={index}
          onChoose={chooseSeries}
        />
      )}
      <Findings />
      <AmountsPicker />
      <Corrections key={source} />
    </section>
  );
}
