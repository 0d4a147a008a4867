// The user's own files, each with what was chosen for it. The browser stores them, so they outlast a reload.
import { signal } from "@preact/signals";
import { clear, createStore, del, entries, set, type UseStore } from "idb-keyval";
import type { ReadOptions } from "pathcast/io";
import type { Source } from "../source";
import type { Questions } from "./asked";
import type { Settings } from "./settings";

export interface Choices {
  options: ReadOptions;
  /** Of the series in the file. */
  index: number;
  settings: Settings;
  questions: Questions;
}

export interface Kept extends Choices {
  source: Source;
}

const MOST_KEPT = 10;
/** A larger file lasts only as long as the page. */
const MOST_BYTES_STORED = 50_000_000;

/** The latest first. No two share a name. */
export const kept = signal<readonly Kept[]>([]);

/** A file is stored once, and apart from its choices, which change often. */
type StoredFile = Omit<Source, "bytes"> & { bytes: ArrayBuffer; added: number };
const files = createStore("pathcast-files", "files");
const choices = createStore("pathcast-choices", "choices");

let storing: Promise<unknown> = Promise.resolve();

/** One change at a time, in order. Where the browser refuses storage, the page works without it. */
function inStorage(change: () => Promise<unknown>): void {
  storing = storing.then(change).catch(() => {});
}

export function keep(source: Source, chosen: Choices): void {
  const { name, text, bytes } = source;
  const before = kept.peek();
  if (before.some((file) => file.source === source)) {
    kept.value = before.map((file) => (file.source === source ? { source, ...chosen } : file));
  } else {
    const others = before.filter((file) => file.source.name !== name);
    kept.value = [{ source, ...chosen }, ...others.slice(0, MOST_KEPT - 1)];
    for (const dropped of [source, ...others.slice(MOST_KEPT - 1).map((file) => file.source)])
      inStorage(() => inBothStores((store) => del(dropped.name, store)));
    // A copy, since the file itself may move.
    if (bytes.size <= MOST_BYTES_STORED)
      inStorage(async () =>
        set(name, { name, text, bytes: await bytes.arrayBuffer(), added: Date.now() }, files),
      );
  }
  inStorage(() => set(name, chosen, choices));
}

export function forgetKept(): void {
  kept.value = [];
  inStorage(() => inBothStores(clear));
}

function inBothStores(change: (store: UseStore) => Promise<void>): Promise<unknown> {
  return Promise.all([files, choices].map(change));
}

export async function loadKept(): Promise<void> {
  const chosen = new Map(await entries<string, Choices>(choices));
  const stored = (await entries<string, StoredFile>(files)).map(([, file]) => file);
  kept.value = stored
    .sort((a, b) => b.added - a.added)
    .flatMap(({ name, text, bytes }) => {
      const own = chosen.get(name);
      return own ? { source: { name, text, bytes: new Blob([bytes]) }, ...own } : [];
    });
}
