import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { FLAG } from "../../flags";
import type { JobState } from "../../work/job";

interface Props {
  job: { state: ReadonlySignal<JobState> };
}

/** A job's progress with a way to stop it, while it runs. */
export function Running({ job, onCancel }: Props & { onCancel(): void }) {
  const state = job.state.value;
  if (state.is !== "running") return null;
  const { label, share } = state.progress;
  return (
    <div class="running">
      <span>{label}…</span>
      <div
        class={share === undefined ? "progress endless" : "progress"}
        role="progressbar"
        aria-label={label}
        aria-valuenow={share === undefined ? undefined : Math.round(100 * share)}
      >
        <div style={share === undefined ? undefined : { width: `${100 * share}%` }} />
      </div>
      <button type="button" class="link" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

/** The library's message, if the job failed. */
export function Failure({
  job,
  heading,
  children,
}: Props & { heading: string; children?: ComponentChildren }) {
  const state = job.state.value;
  if (state.is !== "failed") return null;
  return (
    <div class="notice error" role="alert">
      <strong>{heading}</strong>
      <p>
        {state.message.split(FLAG).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
      </p>
      {children}
    </div>
  );
}
