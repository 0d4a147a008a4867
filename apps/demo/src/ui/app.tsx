import { shown } from "../state/forecast";
import { Icon } from "./controls/icon";
import { DataPanel } from "./data/data-panel";
import { PageIntake } from "./data/page-intake";
import { ForecastCard } from "./results/forecast-card";
import { Results } from "./results/results";
import { SettingsPanel } from "./settings-panel";

export function App() {
  return (
    <>
      <header class="masthead">
        <img src="./logo.svg" alt="" width="30" height="30" />
        <h1>Pathcast</h1>
        <p class="tagline">What comes next, and how sure that is</p>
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
        {shown.value && <Results shown={shown.value} />}
      </main>
      <PageIntake />
    </>
  );
}
