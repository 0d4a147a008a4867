import type { RegressorColumn } from "@pathcast/core";
import { encodeRegressors, type RegressorTerm } from "@pathcast/core/kit";
import type { Columns, Placed } from "../types";

/** A regressor marks events, such as promotions, if one value fills this share of all the rows. */
const USUAL_SHARE = 0.6;
const MAX_TERMS = 12;

/** A number that is 0 on an ordinary row: a column less its usual value, or 1 for one of its categories. */
export interface EventTerm extends RegressorTerm {
  usual: number;
}

/** The terms of the regressors that mark events in these series. */
export function findEventTerms(members: readonly Placed[]): EventTerm[] {
  const names = [...new Set(members.flatMap(({ series }) => Object.keys(series.regressors ?? {})))].sort();
  const terms: EventTerm[] = [];
  for (const regressor of names) {
    const columns = members.map(({ series }) => series.regressors?.[regressor] ?? []);
    const usual = usualValue(columns);
    if (typeof usual === "number") terms.push({ regressor, usual });
    if (typeof usual !== "string") continue;
    const categories = new Set<string | number | null>();
    for (const column of columns) for (const cell of column) categories.add(cell);
    const marked = [...categories].filter(
      (cell): cell is string => typeof cell === "string" && cell !== usual,
    );
    if (marked.length > MAX_TERMS) continue;
    terms.push(...marked.sort().map((category) => ({ regressor, category, usual: 0 })));
  }
  return terms.length <= MAX_TERMS ? terms : [];
}

/** The value that most rows have but not all, by Boyer and Moore's majority vote. */
function usualValue(columns: readonly RegressorColumn[]): string | number | undefined {
  const eachCell = (visit: (cell: string | number) => void) => {
    for (const column of columns)
      for (const cell of column) if (cell !== null && !Number.isNaN(cell)) visit(cell);
  };
  let leader: string | number | undefined;
  let lead = 0;
  eachCell((cell) => {
    if (lead === 0) leader = cell;
    lead += cell === leader ? 1 : -1;
  });
  let all = 0;
  let agreeing = 0;
  eachCell((cell) => {
    all++;
    if (cell === leader) agreeing++;
  });
  return agreeing >= USUAL_SHARE * all && agreeing < all ? leader : undefined;
}

/** Each term's values on `rows` rows. What is missing counts as ordinary. */
export function encodeEvents(
  terms: readonly EventTerm[],
  columns: Columns = {},
  rows: number,
): Float64Array[] {
  return terms.map((term) => {
    const { regressor, category, usual } = term;
    const column = columns[regressor];
    const encoded = new Float64Array(rows);
    // A total has a column of shares in place of each category.
    const shares = category === undefined ? undefined : columns[`${regressor}: ${category}`];
    const source = shares ?? (column && encodeRegressors([term], columns)[0]);
    for (let row = 0; source && row < Math.min(rows, source.length); row++) {
      encoded[row] = Number(source[row]) - usual || 0;
    }
    return encoded;
  });
}

/** The columns but those that mark events; undefined if none is left. */
export function withoutEvents(terms: readonly EventTerm[], columns?: Columns): Columns | undefined {
  return withoutColumns(
    terms.flatMap(({ regressor, category }) => [regressor, `${regressor}: ${category}`]),
    columns,
  );
}

/** The columns but those named; undefined if none is left. */
export function withoutColumns(names: readonly string[], columns: Columns = {}): Columns | undefined {
  const kept = Object.entries(columns).filter(([name]) => !names.includes(name));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
