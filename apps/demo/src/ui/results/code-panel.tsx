import { useRef, useState } from "preact/hooks";
import { writeProgram } from "../../export/program";
import { drawing } from "../../state/drawing";
import { answers, type Shown } from "../../state/forecast";
import { posed, totalSteps } from "../../state/question";
import { backtesting, checking, measuring, searching, supposing } from "../../state/studies";
import { Icon } from "../controls/icon";
import { Scroller } from "../controls/scroller";

/** Splits code so that strings fall at every third place from 1, and keywords at every third from 2. */
const TOKENS = /("[^"\\]*(?:\\.[^"\\]*)*")|(?<=^|[ (])(await|const|for|from|import|new|of)(?= )/m;
/** A pasted table is part of the program, and laying out megabytes of it would hold the page up. */
const LONGEST_LINE = 2000;

export function CodePanel({ shown }: { shown: Shown }) {
  const [attempt, setAttempt] = useState<{ program: string; copied: boolean }>();
  const listing = useRef<HTMLElement>(null);
  if (!posed.value) return null;
  const supposed = supposing.done.value;
  const program = writeProgram({
    shown,
    drawing: drawing.value,
    period:
      answers.value?.totals && "answer" in answers.value.totals ? answers.value.totals.period : undefined,
    totalSteps: totalSteps.value,
    threshold: posed.value.threshold,
    checked: checking.done.value !== undefined,
    whatIf: supposed && { changes: supposed.request.changes, events: supposed.result.events },
    impact: measuring.done.value?.request,
    backtest: backtesting.done.value?.request,
    search: searching.done.value?.request,
  });
  const copied = attempt?.program === program ? attempt.copied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(program);
      setAttempt({ program, copied: true });
    } catch {
      setAttempt({ program, copied: false });
      if (listing.current) getSelection()?.selectAllChildren(listing.current);
    }
  }

  return (
    <>
      <div class="code-heading">
        <p class="lead">
          This program gives the numbers on screen. Save it as <code>forecast.mts</code>
          {placeOf(shown)}, and run <code>npx tsx forecast.mts</code> with <code>pathcast</code> installed.
        </p>
        <button type="button" class="button" onClick={copy}>
          <Icon name={copied ? "check" : "copy"} />
          <span aria-live="polite">{copied ? "Copied" : "Copy the code"}</span>
        </button>
      </div>
      {copied === false && (
        <p class="notice warning" role="alert">
          The browser did not allow copying. The code is selected, so you can copy it yourself.
        </p>
      )}
      <Scroller label="TypeScript">
        <pre>
          <code ref={listing}>{copied === false ? program : highlight(program)}</code>
        </pre>
      </Scroller>
    </>
  );
}

function placeOf({ data: { source } }: Shown): string {
  if (source.sample) return " beside the repository's samples folder";
  return source.text === undefined ? " beside your file" : "";
}

function highlight(program: string) {
  const lines = program.split("\n");
  const cut = lines.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  return cut.flatMap((line) => [
    ...line.split(TOKENS).map((token, index) =>
      index % 3 === 0 || !token ? (
        token
      ) : (
        <span key={index} class={index % 3 === 1 ? "string" : "keyword"}>
          {token}
        </span>
      ),
    ),
    "\n",
  ]);
}
