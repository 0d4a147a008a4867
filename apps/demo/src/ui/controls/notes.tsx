import { withLabels } from "../../wording";

/** The library's own sentences on a result. */
export function Notes({ notes }: { notes: readonly string[] }) {
  return (
    <>
      {notes.map((note) => (
        <p key={note} class="hint">
          {withLabels(note)}
        </p>
      ))}
    </>
  );
}
