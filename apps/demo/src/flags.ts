// The reader's messages call each of its options by the command's flag.

/** Splitting a message by this leaves its flags at the odd places. */
export const FLAG = /(--[a-z]+(?:-[a-z]+)*)/g;

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
