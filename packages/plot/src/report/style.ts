import { SHADES } from "../drawing/palette";

/** Lays each row of a table over several lines, below its first cell. The headings wrap in the same way. */
function foldedRows(frame: string): string {
  return [
    " :is(table,tbody){display:block}",
    " thead{display:block;position:sticky;top:0;background:var(--page)}",
    " tr{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,var(--cell)),1fr));padding:4px}",
    " tbody tr+tr{border-top:1px solid var(--grid)}",
    " tr.best{background:var(--tint)}",
    " table :is(thead,tbody) tr>:is(th,td){position:static;max-width:none;min-width:0;padding:1px 4px;border:0;font-size:13px;white-space:normal;overflow-wrap:anywhere}",
    " tr>:is(:first-child,.prose){grid-column:1/-1}",
  ]
    .map((rule) => frame + rule)
    .join("");
}

/** The report's style sheet. */
export function styleSheet(): string {
  const shades = {
    ...SHADES,
    page: ["#f4f6f9", "#0c1016"],
    tint: ["#eaf3fc", "#182a3d"],
    notice: ["#fff7e8", "#2a2214"],
    alarm: ["#fdefec", "#301c1b"],
  };
  const variables = (mode: 0 | 1) =>
    Object.entries(shades)
      .map(([name, pair]) => `--${name}:${pair[mode]}`)
      .join(";");
  return `
:root{color-scheme:light dark;${variables(0)}}
@media (prefers-color-scheme:dark){:root{${variables(1)}}}
*{box-sizing:border-box}
body{margin:0;background:var(--page);color:var(--ink);font:15px/1.5 system-ui,-apple-system,"Segoe UI",Roboto,Helvetica,Arial,sans-serif}
header,main,footer{max-width:1020px;margin:0 auto;padding:0 24px;overflow-wrap:anywhere}
header{padding-top:44px;padding-bottom:8px}
footer{padding-top:8px;padding-bottom:40px;color:var(--muted);font-size:13px}
h1{margin:4px 0 6px;font-size:30px;line-height:1.2;letter-spacing:-.015em}
h2{margin:0;font-size:19px;line-height:1.3}
h3{margin:0;font-size:15px}
p,dl,dd,ul{margin:0}
ul{padding-left:20px}
a{color:var(--blue);text-underline-offset:2px}
:focus-visible{outline:2px solid var(--blue);outline-offset:2px;border-radius:4px}
.brand{color:var(--blue);font-size:13px;font-weight:600;letter-spacing:.06em;text-transform:uppercase}
.lead{color:var(--muted);font-size:17px}
.remark{color:var(--muted);font-size:13.5px}
section{margin:20px 0;padding:24px;background:var(--paper);border:1px solid var(--grid);border-radius:12px}
section>*+*{margin-top:16px}
section>h2+p,section>h2+ul{margin-top:6px}
details>*+*{margin-top:10px}
dl{display:flex;flex-wrap:wrap;gap:12px 36px}
dt{color:var(--muted);font-size:13px}
dd{font-weight:600}
.remark ul{padding:0;list-style:none}
.warning{background:var(--notice)}
.failure{background:var(--alarm)}
div.warning{padding:12px 16px;border-radius:8px;font-size:14px}
summary{width:fit-content;cursor:pointer;color:var(--blue);font-weight:600}
.chart svg{width:100%}
.narrow,.medium{display:none}
.table{max-height:520px;overflow:auto;border:1px solid var(--grid);border-radius:8px}
table{width:100%;border-spacing:0;font-size:14px;font-variant-numeric:tabular-nums}
th,td{padding:7px 14px;text-align:right;white-space:nowrap}
tbody tr+tr>*{border-top:1px solid var(--grid)}
thead th{position:sticky;top:0;background:var(--page);color:var(--muted);font-size:13px;font-weight:600}
tbody th{font-weight:500}
th:first-child,.words,.prose{text-align:left}
tbody th,.words{min-width:7em;max-width:22em;white-space:normal}
td.prose{min-width:7em;white-space:normal}
.best>*{background:var(--tint);font-weight:600}
.total,.member{display:block;padding-left:calc(var(--depth)*1em)}
.total{font-weight:700}
.cards{display:grid;grid-template-columns:repeat(auto-fill,minmax(13.5em,1fr));gap:10px;margin-top:10px;padding:0;list-style:none}
.cards li{padding:12px 14px;border-radius:8px;background:var(--tint)}
.cards li>*{display:block}
.cards strong{font-size:22px;letter-spacing:-.01em}
.cards small{color:var(--muted);font-size:13px}
.effects{columns:2 22em;column-gap:40px;padding:0;font-size:14px}
.effects li{display:grid;grid-template-columns:minmax(0,1fr) fit-content(50%) 64px;gap:10px;align-items:center;padding:5px 0;border-bottom:1px solid var(--grid);break-inside:avoid}
.effects strong{font-weight:600;text-align:right}
.bar{height:8px;width:calc(var(--size)*100%);min-width:2px;border-radius:2px;background:var(--blue)}
.bar.less{background:var(--orange)}
@media (max-width:879px){.wide{display:none}.medium{display:block}${foldedRows(".folds-medium")}}
@media (max-width:599px){
.medium{display:none}.narrow{display:block}
header,main,footer{padding-left:10px;padding-right:10px}
header{padding:28px 25px 0}footer{padding-left:25px}
h1{font-size:24px}.lead{font-size:15px}
section{margin:14px 0;padding:16px 14px}
dl{gap:10px 24px}table{font-size:13px}th,td{padding:6px 8px}thead th{white-space:normal;overflow-wrap:normal;vertical-align:bottom}
${foldedRows(".folds-narrow")}
}
@media print{body{background:none}section{break-inside:avoid}.table{max-height:none}}
`;
}
