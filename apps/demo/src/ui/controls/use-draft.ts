import type { TargetedEvent } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

const PAUSE_MS = 400;

/**
 * The props of an input that keeps what is being typed, and hands it over on Enter, when focus leaves
 * and, if `eager`, on a pause. It shows `settled` otherwise. `accept` says whether it took the text.
 */
export function useDraft(settled: string, eager: boolean, accept: (input: HTMLInputElement) => boolean) {
  const [draft, setDraft] = useState<string>();
  const timer = useRef<number>();
  useEffect(() => () => clearTimeout(timer.current), []);
  return {
    value: draft ?? settled,
    onInput({ currentTarget }: TargetedEvent<HTMLInputElement>) {
      setDraft(currentTarget.value);
      clearTimeout(timer.current);
      if (eager) timer.current = window.setTimeout(() => accept(currentTarget), PAUSE_MS);
    },
    onChange({ currentTarget }: TargetedEvent<HTMLInputElement>) {
      clearTimeout(timer.current);
      accept(currentTarget);
    },
    onBlur({ currentTarget }: TargetedEvent<HTMLInputElement>) {
      if (draft === undefined) return;
      clearTimeout(timer.current);
      if (accept(currentTarget)) setDraft(undefined);
    },
  };
}
