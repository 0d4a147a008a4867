import type { ControlProps } from "./field";
import { useDraft } from "./use-draft";

interface Props extends ControlProps {
  value: string | undefined;
  placeholder: string;
  /** Whether half-typed text is of use. */
  eager?: boolean;
  /** Given undefined for an empty field. */
  onCommit(value: string | undefined): void;
}

export function TextInput({ value, eager = false, onCommit, ...control }: Props) {
  const draft = useDraft(value ?? "", eager, (input) => {
    if (input.value !== (value ?? "")) onCommit(input.value || undefined);
    return true;
  });
  return <input {...control} {...draft} type="text" autocapitalize="off" spellcheck={false} />;
}
