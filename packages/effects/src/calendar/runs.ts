import type { Rule } from "../types";
import { nameOf } from "./catalogue";
import { MONTHS } from "./civil";
import { keyOf, shifted } from "./rules";
import type { Finding } from "./search";
import type { Estimate } from "./sizes";

/** Neighbouring days are one run if their sizes are within this many standard errors. */
const SAME_SIZE = 2;
const LEAST_RUN = 3;

/** Joins findings on consecutive days with much the same size, such as 24 to 31 December. */
export function joinRuns(
  findings: readonly Finding[],
  estimateOf: (finding: Finding) => Estimate,
): Finding[] {
  const single = new Map(
    findings.filter(({ name }) => name === undefined).map((own) => [keyOf(own.rules[0]), own]),
  );
  const beside = ({ rules }: Finding, days: number) => single.get(keyOf(shifted(rules[0], days)));
  const joined = new Set<Finding>();
  return findings.flatMap((finding) => {
    if (joined.has(finding)) return [];
    joined.add(finding);
    if (finding.name !== undefined) return [finding];
    const run = [finding];
    for (const days of [-1, 1]) {
      for (
        let next = beside(finding, days);
        next && !joined.has(next) && !run.includes(next);
        next = beside(next, days)
      ) {
        const [own, others] = [estimateOf(next), estimateOf(asOne(run))];
        if (
          Math.abs(own.size - others.size) >
          SAME_SIZE * Math.hypot(own.standardError, others.standardError)
        )
          break;
        run.splice(days < 0 ? 0 : run.length, 0, next);
      }
    }
    if (run.length < LEAST_RUN) return [finding];
    for (const member of run) joined.add(member);
    return [{ ...asOne(run), name: nameRun(run[0].rules[0], run[run.length - 1].rules[0]) }];
  });
}

function asOne(run: Finding[]): Finding {
  return {
    rules: run.flatMap(({ rules }) => rules),
    slots: run.flatMap(({ slots }) => slots).sort((a, b) => a - b),
    chance: Math.max(...run.map(({ chance }) => chance)),
  };
}

export function nameRun(first: Rule, last: Rule): string {
  if (!("date" in first && "date" in last)) return `${nameOf(first)} to ${nameOf(last)}`;
  const month = first.month === last.month ? "" : ` ${MONTHS[first.month - 1]}`;
  return `${first.date}${month} to ${last.date} ${MONTHS[last.month - 1]}`;
}
