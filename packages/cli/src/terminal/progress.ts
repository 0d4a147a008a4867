import type { CommandStreams } from "../streams";

export interface Progress {
  update(done: number, total: number, unit: "series" | "fits" | "folds"): void;
  /** Wipes the bar, so that a line can take its place. The next update draws it again. */
  clear(): void;
}

/** A run that ends sooner than this never shows a bar. */
const QUIET_START_MS = 300;
const REDRAW_MS = 100;

export const NO_PROGRESS: Progress = { update() {}, clear() {} };

/** A bar with the count and the time left. */
export async function createProgress(terminal: CommandStreams["stderr"]): Promise<Progress> {
  const { default: cliProgress } = await import("cli-progress");
  const { BarFormat, TimeFormat } = cliProgress.Format;
  const started = Date.now();
  let nextDraw = started + QUIET_START_MS;
  let state = { share: 0, count: "", secondsLeft: 0 };

  const bar = new cliProgress.SingleBar(
    {
      stream: terminal,
      barsize: 24,
      clearOnComplete: true,
      // Ctrl-C gives no chance to restore the terminal, so none of its settings change.
      linewrap: true,
      format: (options) =>
        `${BarFormat(state.share, options)} ${state.count}, ${TimeFormat(state.secondsLeft, options, 0)} left`,
    },
    cliProgress.Presets.shades_classic,
  );

  return {
    update(done, total, unit) {
      const now = Date.now();
      if (now < nextDraw || done === 0) return;
      nextDraw = now + REDRAW_MS;
      state = {
        share: done / total,
        count: `${done.toLocaleString("en-US")} of ${total.toLocaleString("en-US")} ${unit}`,
        secondsLeft: Math.ceil(((now - started) / 1000) * (total / done - 1)),
      };
      // The bar's own timer cannot fire while this thread computes.
      if (bar.isActive) bar.render();
      else bar.start(1, 0);
    },
    clear() {
      if (bar.isActive) bar.stop();
    },
  };
}
