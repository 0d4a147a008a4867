// To make these figures again: ../../peers.R for R's forecasters (R 4.2.2, forecast 8.20), whose names
// there are average, theta and recent, and `npm run bench -- peers DATA` for augurs 0.10.2.
//
//   Rscript benchmarks/peers.R DATA m3-monthly 12 average
//
// None of them is taken from a publication. The business tasks' scores for Chronos-2 are: they are from
// the results of "fev-bench: A Realistic Benchmark for Time Series Forecasting", arXiv:2509.26468.

/** A peer's scores on one set, by the same formulas as accuracy.bench.ts. */
interface Peer {
  name: string;
  mase: number;
  quantileLoss: number;
}

const R_AVERAGE = "R's average";

/** The benchmark's sets, each with the best peer measured on it. docs/benchmarks.md lists the peers. */
export const SETS: { name: string; period: number; peer: Peer }[] = [
  { name: "m3-monthly", period: 12, peer: { name: R_AVERAGE, mase: 0.8279, quantileLoss: 0.659 } },
  { name: "m3-quarterly", period: 4, peer: { name: R_AVERAGE, mase: 1.0637, quantileLoss: 0.8635 } },
  {
    name: "m3-yearly",
    period: 1,
    peer: { name: `${R_AVERAGE}, augurs`, mase: 2.6884, quantileLoss: 2.2019 },
  },
  { name: "m4-weekly", period: 52, peer: { name: "Theta", mase: 0.504, quantileLoss: 0.4166 } },
  { name: "m4-hourly", period: 24, peer: { name: "augurs", mase: 1.1079, quantileLoss: 0.9342 } },
  { name: "carparts", period: 12, peer: { name: "recent quantiles", mase: 0.8121, quantileLoss: 0.7335 } },
];
