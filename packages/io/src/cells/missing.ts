const MISSING =
  /^(n\.? ?\/?[ad]\.?|n\/[am]|<na>|nat|[+-]?nan|null|\(null\)|none|nil|missing|undefined|unknown|no data|not available|\(blank\)|\\n|k\. ?a\.|[-–—]{1,3}|\.{1,3}|…|\?+|:( [a-z]{1,3})?|\[[cuwxz]\]|\((na|[dsx])\)|#(n\/a( n\/a)?|n[avb]|[\p{L}/0]{3,10}[!?]))$/iu;

/** Whether text is empty or a usual spelling of a missing value, a spreadsheet's errors included. */
export function isMissing(text: string): boolean {
  return text === "" || MISSING.test(text);
}
