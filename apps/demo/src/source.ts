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
  /** The forecast's settings when the sample is opened. */
  settings: { horizon?: number; floor?: number };
}

export function fileSource(file: File): Source {
  return { name: file.name, bytes: file };
}

export function pastedSource(text: string): Source {
  return { name: "Pasted table", bytes: new Blob([text]), text };
}
