import { PathcastError } from "@pathcast/core";
import type { Cell, Column } from "../table/column";
import { listed } from "../words";

/** A name in lower case, with single spaces between its words and no accents. */
export function plainName(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d#]+/gu, " ")
    .trim();
}

const NAMES = {
  time: /^(ds|ts|t|steps?|epoch|unix( ?time)?|time ?(step|index|idx|period)|(\w+ )?(date|datum|fecha|timestamp|time stamp|datetime)( \w+)?|time|zeit|period|periode|year ?(month|week)|yyyymm(dd)?)$/,
  year: /^((fiscal|financial|calendar|iso) )?(year|yr|yyyy|jahr|annee|ano|anno|jaar|fy)$/,
  quarter: /^((fiscal|financial) )?(quarter|qtr|quartal|trimestre)$/,
  month: /^((fiscal|financial) )?(month|mon|monat|mois|mes|mese|maand)$/,
  week: /^((iso )?week( (no|number))?|wk|kw|woche|semaine|semana)$/,
  day: /^(day|tag|jour|dia|giorno|dag)$/,
  hour: /^(hour( (ending|beginning|of day))?|hr|stunde|heure|hora)$/,
  minute: /^(minute)$/,
  weekday: /^(weekday|dow|day ?of ?(week|year|month))$/,
  counter: /^(index|idx|row( ?(names?|number|id))?|no|nr|n|#|x|unnamed 0|column 1)$/,
  rowLabel: /^(index|idx|level 0|row( ?(names?|number|id))?|unnamed 0)$/,
  reference:
    /^((order|invoice|receipt|transaction|account|customer|card|check|cheque|ref|reference) (no|nr|nbr|number)|\w*nummer|invoice|receipt|account|reference|ref|zip|postcode|plz|blz|iban|ean|upc|phone)$/,
  seriesId: /^(unique ?id|series( ?(id|name))?)$/,
  id: /^((.+ )?(id|sku|code|key)|item|product|produkt|article|artikel|store|shop|filiale|region|country|state|city|location|site|station|sensor|ticker|symbol|name|category|group|dept|department|variable)( (no|nr|nbr|number|name))?$/,
  target: /^(y|values?|target|obs value|wert|valeur|valor)$/,
  balance:
    /^((running|closing|ending|available|account|ledger|cash|bank|stock|inventory) )?(balance|bal|saldo|solde|kontostand)( [a-z]{3})?$|^running (total|sum)|^cumulative |(^| )on hand$|^stock level$/,
  entry:
    /^(debits?|credits?|withdrawals?|deposits?|(paid|money) (in|out)|soll|haben|cargos?|abonos?)( amount| amt| [a-z]{3})?$/,
  list: /^(data|(data ?)?points|pointlist|series|observations|history)$/,
  quantity:
    /^(\w+ )?(sales|demand|quantity|qty|units|sold|amount|revenue|count|volume|orders|visits|load|umsatz|menge|absatz|ventes|ventas)$/,
};

export type NameKind = keyof typeof NAMES;

export const TIME_NAMES: readonly NameKind[] = [
  "time",
  "year",
  "quarter",
  "month",
  "week",
  "day",
  "hour",
  "minute",
];

/** Whether a column's name suggests one of these roles. */
export function isNamed({ name }: { name: string }, ...kinds: readonly NameKind[]): boolean {
  const plain = plainName(name);
  return kinds.some((kind) => NAMES[kind].test(plain));
}

/** Whether text is a usual name for a column. */
export function isKnownName(name: string): boolean {
  return isNamed({ name }, ...TIME_NAMES, "seriesId", "id", "target", "quantity");
}

const TOTAL =
  /(^|\s)((grand |sub ?)?tota(ls?|le|al|ux)|sum(me|ma)?|gesamt\w*|insgesamt|ergebnis|ytd|average|avg|mean|итого)($|\s)|[合总総][计計]/;

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === "string" && cell.length < 60 && TOTAL.test(plainName(cell));
}

/** The column of a name, in any letter case. */
export function columnNamed(columns: readonly Column[], name: string): Column | undefined {
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => column.name.toLowerCase() === name.trim().toLowerCase()) ??
    columns.find((column) => plainName(column.name) === (plainName(name) || undefined))
  );
}

/** The columns that an option names: by name, as a list with commas, or by position. "none" is no column. */
export function findColumns(
  columns: readonly Column[],
  setting: string,
  wanted: readonly string[],
): Column[] {
  const find = (name: string): Column[] => {
    const found = name.includes(",")
      ? columns.find((column) => column.name === name)
      : columnNamed(columns, name);
    if (found) return [found];
    if (name.includes(",")) return name.split(",").flatMap(find);
    if (/^(none)?$/i.test(name.trim())) return [];
    if (/^\d+$/.test(name.trim()) && columns[Number(name) - 1]) return [columns[Number(name) - 1]];
    throw new PathcastError(
      "UNKNOWN_COLUMN",
      `\`${setting}\` names ${listed([name])}, but there is no such column. The columns are ${listed(namesOf(columns), 20)}.`,
    );
  };
  return [...new Set(wanted.flatMap(find))];
}

export function namesOf(columns: readonly Column[]): string[] {
  return columns.map(({ name }) => name);
}
