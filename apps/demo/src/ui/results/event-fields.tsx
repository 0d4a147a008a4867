import type { Calendar, ForecastEvent } from "pathcast";
import { readTyped } from "../../typed-number";
import { Field } from "../controls/field";
import { LinkButton } from "../controls/link-button";
import { TextInput } from "../controls/text-input";
import { TimeField } from "../controls/time-field";

/** An event as it is typed. */
export type EventDraft = Record<"name" | "from" | "to" | "effect", string>;

/** What is no plain number is left for the library to read, or to refuse. */
export function eventOf({ name, from, to, effect }: EventDraft): ForecastEvent {
  const amount = readTyped(effect);
  return { name, from, to: to || undefined, effect: Number.isNaN(amount) ? effect || undefined : amount };
}

interface Props {
  draft: EventDraft;
  /** Among the events, from 1. */
  place: number;
  calendar: Calendar | undefined;
  /** Given undefined to remove it. */
  onChange(draft: EventDraft | undefined): void;
}

export function EventFields({ draft, place, calendar, onChange }: Props) {
  const set =
    (field: keyof EventDraft) =>
    (text = "") =>
      onChange({ ...draft, [field]: text });
  return (
    <fieldset class="fields" aria-label={`Event ${place}`}>
      <Field label="Event">
        {(control) => (
          <TextInput {...control} value={draft.name} placeholder="Its name" onCommit={set("name")} />
        )}
      </Field>
      <TimeField label="From" calendar={calendar} value={draft.from} onChange={set("from")} />
      <TimeField label="To" hint="if it lasts" calendar={calendar} value={draft.to} onChange={set("to")} />
      <Field label="Effect">
        {(control) => (
          <TextInput {...control} value={draft.effect} placeholder="+30%, or 500" onCommit={set("effect")} />
        )}
      </Field>
      <LinkButton onClick={() => onChange(undefined)}>Remove</LinkButton>
    </fieldset>
  );
}
