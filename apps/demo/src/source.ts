import type { ReadOptions } from "pathcast/io";

/** Where a table came from. */
export interface Source {
  /** The file's name. */
  name: string;
  bytes: Blob;
  /** Present if the table was pasted, so that there is no file to read it from. */
  text?: string;
  /** Present for one of the page's own samples. */
  sample?: Sample;
}

export interface Sample {
  label: string;
  title: string;
  credit: string;
  /** How to read it, where the reader would choose otherwise. */
  reading?: ReadOptions;
  /** The forecast's settings when the sample is opened. */
  settings: { horizon?: number; floor?: number; groups?: string };
  /** False for a series whose sum over time means nothing, such as a temperature. */
  addsUp?: false;
}

export function fileSource(file: File): Source {
  return { name: file.name, bytes: file };
}

/** It gets a name that none of the `others` has, so that it replaces none. */
export function pastedSource(text: string, others: readonly Source[]): Source {
  let name = "Pasted table";
  for (let count = 2; others.some((other) => other.name === name); count++) name = `Pasted table ${count}`;
  return { name, bytes: new Blob([text]), text };
}
