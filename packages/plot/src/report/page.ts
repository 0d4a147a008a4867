// What every report has: a heading, choices, warnings, failures, and a section for each series shown.
import { checkOptions } from "@pathcast/core/kit";
import { countOf, formatFixed } from "../format";
import { boundedList, choiceList, disclosure, remark } from "./blocks";
import { MAX_LISTED, selectResults, WARNED_PLACES, warningsOf } from "./collector";
import { inGroupOrder, placeInGroups } from "./groups";
import { type Content, html, Markup } from "./html";
import { styleSheet } from "./style";
import { type Column, table } from "./table";
import type { Report, ReportFailure, ReportOmissions, ReportSeries } from "./types";

/** What is particular to one kind of report. */
export interface ReportKind<Entry> {
  /** The function that the user called. */
  owner: string;
  /** The further fields of its input. */
  fields?: readonly string[];
  /** Such as "Forecast". */
  name: string;
  /** Such as "forecast", in "12 series forecast". */
  verb: string;
  /** A section about all the series, above theirs. */
  overview?(total: number): Content;
  /** The columns beside the names in the list of series. */
  indexColumns(entries: readonly Entry[]): Column[];
  /** A series' chart and tables. `alone` tells that it is the only one. */
  body(entry: Entry, alone: boolean): Content;
}

/** The series' sections stop short of this, which leaves 10 MB room for the bounded lists around them. */
const MAX_SECTION_BYTES = 5_000_000;
const MAX_SERIES_WARNINGS = 20;

const nameOf = ({ id }: { id: string }) => (id.trim() === "" ? "(no name)" : id);
const seriesCount = (count: number) => countOf(count, "series", "series");

export function renderPage<Entry extends ReportSeries>(
  report: Report<Entry>,
  kind: ReportKind<Entry>,
): string {
  const fields = [
    "title",
    "choices",
    "notes",
    "warnings",
    "series",
    "failures",
    "omitted",
    ...(kind.fields ?? []),
  ];
  checkOptions(kind.owner, report, fields as (keyof Report<Entry>)[]);
  const { series: selected, failures, omitted } = selectResults(report);
  const series = inGroupOrder(selected);
  const total = series.length + omitted.series;
  const failed = failures.length + omitted.failures;

  const sections: Markup[] = [];
  let bytes = 0;
  for (const entry of series) {
    const alone = total === 1;
    const own = Object.entries(entry.choices ?? {}).filter(
      ([label, value]) => String(report.choices?.[label]) !== String(value),
    );
    const shown = { ...entry, id: entry.id || (alone ? kind.name : ""), choices: Object.fromEntries(own) };
    const section = seriesSection(shown, sections.length, kind.body(entry, alone), alone);
    bytes += new TextEncoder().encode(section.text).length;
    if (bytes > MAX_SECTION_BYTES && sections.length > 0) break;
    sections.push(section);
  }

  const { title = `${kind.name} report`, notes = [], warnings = [] } = report;
  const choices = choiceList(report.choices);
  const lead = `${seriesCount(total)} ${kind.verb}${failed > 0 ? `, and ${formatFixed(failed, 0)} failed` : ""}.`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title} · Pathcast</title>
<style>${new Markup(styleSheet())}</style>
</head>
<body>
<header><p class="brand">Pathcast · ${kind.name}</p><h1>${title.trim() || `${kind.name} report`}</h1><p class="lead">${lead}</p></header>
<main>
${(choices || notes.length > 0) && html`<section><h2>What was chosen</h2>${choices}${notes.length > 0 && html`<div class="remark">${boundedList(notes, MAX_LISTED)}</div>`}</section>`}
${warnings.length > 0 && html`<section class="warning"><h2>Warnings</h2>${boundedList(warnings, MAX_LISTED)}</section>`}
${failed > 0 && failureSection(failures, failed)}
${kind.overview?.(total)}
${total > 1 && indexSection(series, sections.length, omitted, kind)}
${sections}
</main>
<footer>Made with Pathcast. This file holds all that it shows, and loads nothing.</footer>
</body>
</html>
`.text;
}

function seriesSection(entry: ReportSeries, index: number, body: Content, alone: boolean): Markup {
  const warnings = warningsOf(entry);
  return html`<section id="series-${index + 1}"><h2>${placeInGroups(entry)?.title ?? nameOf(entry)}</h2>${choiceList(entry.choices)}${
    warnings.length > 0 &&
    html`<div class="warning"><h3>Warnings</h3>${boundedList(warnings, alone ? MAX_LISTED : MAX_SERIES_WARNINGS)}</div>`
  }${body}</section>\n`;
}

/** The series and what is said of each; a long list starts folded. */
function noticeList(summary: string, notices: readonly ReportFailure[], total: number): Markup {
  const items = notices.map((notice) => html`<strong>${nameOf(notice)}</strong>: ${notice.message}`);
  return disclosure(summary, total <= 10, boundedList(items, MAX_LISTED, total));
}

function failureSection(failures: readonly ReportFailure[], total: number): Markup {
  return html`<section class="failure"><h2>${seriesCount(total)} failed</h2>${noticeList("Which, and why", failures, total)}</section>`;
}

/** Lists the series that were picked, of which the first `drawn` have a section, and says why those. */
function indexSection<Entry extends ReportSeries>(
  picked: readonly Entry[],
  drawn: number,
  omitted: ReportOmissions,
  kind: ReportKind<Entry>,
): Markup {
  const total = picked.length + omitted.series;
  const counts = picked.map((entry) => warningsOf(entry).length);
  const warned = counts.some((count) => count > 0);
  const rule = picked.some(({ history }) => history !== undefined)
    ? { order: "largest", measure: ", by the mean absolute value of their history" }
    : { order: "first", measure: " in the input" };
  const grouped = picked.some((entry) => placeInGroups(entry)?.isTotal);
  const why =
    omitted.series === 0
      ? `All of them${grouped ? "" : ", in input order"}.`
      : `To stay small, this page shows the ${rule.order} series${rule.measure}.${
          warned ? ` Up to ${WARNED_PLACES} places go to the ${rule.order} that have warnings.` : ""
        }${grouped ? "" : " They are listed in input order."}`;
  const names = picked.map((entry, index) => {
    const place = grouped ? placeInGroups(entry) : undefined;
    const name = place?.label ?? nameOf(entry);
    const link = index < drawn ? html`<a href="#series-${index + 1}">${name}</a>` : name;
    return place
      ? html`<span class="${place.isTotal ? "total" : "member"}" style="--depth:${place.depth}">${link}</span>`
      : link;
  });
  const columns: Column[] = [{ heading: "Series", cells: names }, ...kind.indexColumns(picked)];
  if (warned)
    columns.push({ heading: "Warnings", cells: counts.map((count) => count || "–"), kind: "figures" });
  return html`<section><h2>Showing ${drawn < total && `${drawn} of `}${seriesCount(total)}</h2>${remark([
    why,
    grouped && " A total, in bold, is the sum of its members in every path.",
    drawn < picked.length &&
      ` Only the first ${drawn} have charts and tables, since more would pass the limit of 10 MB.`,
  ])}${table("The series shown", columns)}${
    omitted.warned > 0 &&
    noticeList(`Warnings of ${seriesCount(omitted.warned)} not shown`, omitted.warnings, omitted.warned)
  }</section>`;
}
