const BARS = 24;
const HEIGHT = 60;
/** The share of the outcomes at each end that is not drawn, so that one wild path cannot squash the rest. */
const TAIL = 0.005;

interface Props {
  outcomes: Float64Array;
  marked(outcome: number): boolean;
}

/** The shape of the paths' outcomes, with those that the answer counts in colour. */
export function Histogram({ outcomes, marked }: Props) {
  const sorted = outcomes.slice().sort();
  const cut = Math.floor(TAIL * sorted.length);
  const [low, high] = [sorted[cut], sorted[sorted.length - 1 - cut]];
  const bars = Array.from({ length: BARS }, () => ({ all: 0, marked: 0 }));
  for (const outcome of sorted.subarray(cut, sorted.length - cut)) {
    const place = high > low ? (outcome - low) / (high - low) : 0.5;
    const bar = bars[Math.min(BARS - 1, Math.floor(place * BARS))];
    bar.all++;
    if (marked(outcome)) bar.marked++;
  }
  const scale = HEIGHT / Math.max(...bars.map(({ all }) => all));
  const outline = (part: "all" | "marked") =>
    bars.map((bar, index) => `M${index} ${HEIGHT}v${-bar[part] * scale}h0.8V${HEIGHT}z`).join("");
  return (
    <svg class="histogram" viewBox={`0 0 ${BARS} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
      <path d={outline("all")} />
      <path d={outline("marked")} class="marked" />
    </svg>
  );
}
