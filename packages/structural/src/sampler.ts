import type { Random } from "@pathcast/core";
import type { PairScorer } from "./likelihood";
import { type Prior, rescale, type Setting } from "./prior";

/** The stride grows after a move and shrinks after a refusal, which settles near 40% of moves taken. Not tuned on data. */
const [GROW, SHRINK] = [1.3, 0.84];

/**
 * Two Metropolis chains over the settings, started at the prior's mean. The returned function runs
 * them on for some sweeps, each of which offers every parameter one move, and gives both chains'
 * settings after each sweep, in the units of the data.
 */
export function createSampler(
  prior: Prior,
  random: Random,
): (scorer: PairScorer, sweeps: number) => Setting[] {
  const { means, deviations } = prior;
  const settings = [means.slice(), means.slice()];
  const strides = deviations.map((deviation) => Math.min(deviation, 2));
  const before = [0, 0];
  const logPrior = (position: number, value: number) =>
    -0.5 * ((value - means[position]) / deviations[position]) ** 2;

  return (scorer, sweeps) => {
    const draws: Setting[] = [];
    const current = scorer(settings);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let position = 0; position < means.length; position++) {
        for (let chain = 0; chain < 2; chain++) {
          before[chain] = settings[chain][position];
          settings[chain][position] += (random() < 0.5 ? -1 : 1) * (0.3 + random()) * strides[position];
        }
        const offered = scorer(settings);
        for (let chain = 0; chain < 2; chain++) {
          const priorGain = logPrior(position, settings[chain][position]) - logPrior(position, before[chain]);
          const gain = offered[chain].logLikelihood - current[chain].logLikelihood + priorGain;
          const taken = Math.log(random()) < gain;
          if (taken) current[chain] = offered[chain];
          else settings[chain][position] = before[chain];
          strides[position] = Math.min(strides[position] * (taken ? GROW : SHRINK), 2 * deviations[position]);
        }
      }
      draws.push(...settings.map((setting, chain) => rescale(setting, current[chain].scale)));
    }
    return draws;
  };
}
