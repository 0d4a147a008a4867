import type { Study } from "../../state/studies";
import { Running } from "../controls/job-status";

interface Props<Request> {
  study: Study<Request, unknown>;
  request: Request;
  label: string;
  disabled?: boolean;
}

/** Starts a study, and shows its progress. */
export function StudyButton<Request>({ study, request, label, disabled }: Props<Request>) {
  return (
    <div class="study-button">
      <button type="button" class="button primary" disabled={disabled} onClick={() => study.run(request)}>
        {label}
      </button>
      <div role="status">
        <Running job={study.job} onCancel={() => study.job.cancel()} />
        {study.job.state.value.is === "cancelled" && <p class="hint">Cancelled.</p>}
      </div>
    </div>
  );
}
