import { useState } from "preact/hooks";

/** The fields of a study's form. Editing one clears the study, whose answer was to another question. */
export function useStudyForm<Form extends object>(study: { clear(): void }, blank: Form) {
  const [form, setForm] = useState(blank);
  function edit(change: Partial<Form>): void {
    study.clear();
    setForm((before) => ({ ...before, ...change }));
  }
  return [form, edit] as const;
}
