import { shown } from "../state/forecast";
import { Icon } from "./controls/icon";
import { DataPanel } from "./data/data-panel";
import { PageIntake } from "./data/page-intake";
import { Details } from "./results/details";
import { ForecastCard } from "./results/forecast-card";
import { Questions } from "./results/questions";
import { SettingsPanel } from "./settings-panel";

export function App() {
  return (
    <>
      <header class="masthead">
        <img src="./logo.svg" alt="" width="30" height="30" />
        <h1>Pathcast</h1>
        <p class="tagline">Forecasts as sample paths</p>
        <p class="privacy">
          <Icon name="lock" />
          No data leaves this page
        </p>
      </header>
      <main>
        <ForecastCard />
        <div class="sidebar card">
          <DataPanel />
          <SettingsPanel />
        </div>
        {shown.value && (
          <div class="results">
            <Questions key={shown.value.subject.entry} shown={shown.value} />
            <Details shown={shown.value} />
          </div>
        )}
      </main>
      <PageIntake />
    </>
  );
}
