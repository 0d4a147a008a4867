import type { Shown } from "../../state/forecast";
import { Tabs } from "../controls/tabs";
import { BacktestPanel } from "./backtest-panel";
import { CodePanel } from "./code-panel";
import { FiguresPanel } from "./figures-panel";
import { SearchPanel } from "./search-panel";

export function Details({ shown }: { shown: Shown }) {
  const panels = {
    Figures: <FiguresPanel shown={shown} />,
    Backtest: <BacktestPanel shown={shown} />,
    Search: <SearchPanel shown={shown} />,
    Code: <CodePanel shown={shown} />,
  };
  return (
    <div class="card">
      <Tabs label="More on this forecast" panels={panels} />
    </div>
  );
}
