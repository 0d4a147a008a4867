import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { withLabels } from "../../wording";
import type { JobState } from "../../work/job";
import { LinkButton } from "./link-button";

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
      <LinkButton onClick={onCancel}>Cancel</LinkButton>
    </div>
  );
}

/** The library's message, or one in its place, if the job failed. */
export function Failure({
  job,
  heading,
  message,
  children,
}: Props & { heading: string; message?: string; children?: ComponentChildren }) {
  const state = job.state.value;
  if (state.is !== "failed") return null;
  return (
    <div class="notice error" role="alert">
      <strong>{heading}</strong>
      <p>{withLabels(message ?? state.message)}</p>
      {children}
    </div>
  );
}
