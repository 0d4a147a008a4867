import { unreadable } from "../../errors";
import { checkLimit } from "../../limits";
import { Column } from "../../table/column";
import type { Archive } from "./archive";
import { attribute, isTrue, readXml, type XmlListener } from "./xml";

/** What a number format makes of a number. */
export type NumberStyle = "plain" | "percent" | "date" | "clock" | "duration";

export interface Sheet {
  name: string;
  hidden: boolean;
  /** The part that holds its cells; absent for a chart or a dialog. */
  part?: string;
}

/** What a workbook says beside its cells. */
export interface Workbook {
  archive: Archive;
  sheets: Sheet[];
  /** The shared texts, a row for each. */
  texts: Column;
  styles: NumberStyle[];
  /** Whether days count from 1904, as on old Macs. */
  from1904: boolean;
  /** Whether the writer asked a spreadsheet to compute the formulas on opening. */
  computesOnLoad: boolean;
}

const get = (name: string, attributes: string) => attribute(name)(attributes);

/** Finds the parts through their relationships, since their names are the writer's choice. */
export function openWorkbook(archive: Archive): Workbook {
  const main =
    relationsOf(archive, "").find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
  const sheets: Sheet[] = [];
  const relations = relationsOf(archive, main);
  let [from1904, computesOnLoad, isWorkbook] = [false, false, false];
  if (archive.has(main) && !main.endsWith(".bin")) {
    readXml(archive.read(main), {
      open(name, attributes) {
        isWorkbook ||= name === "workbook";
        if (name === "workbookPr") from1904 ||= isTrue(get("date1904", attributes));
        if (name === "calcPr") computesOnLoad = isTrue(get("fullCalcOnLoad", attributes));
        if (name !== "sheet") return;
        const id = get("id", attributes);
        const relation = relations.find((other) => other.id === id);
        if (!relation) throw new Error(`nothing says where the sheet ${get("name", attributes)} is`);
        sheets.push({
          name: get("name", attributes) ?? "",
          hidden: /hidden/i.test(get("state", attributes) ?? ""),
          part: relation.type === "worksheet" ? relation.part : undefined,
        });
      },
    });
  }
  if (!isWorkbook)
    throw unreadable(
      "The file is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.",
    );
  const piecesOf = (type: string) => {
    const part = relations.find((relation) => relation.type === type)?.part ?? `xl/${type}.xml`;
    return archive.has(part) ? archive.read(part) : [];
  };
  const [texts, styles] = [readTexts(piecesOf("sharedStrings")), readStyles(piecesOf("styles"))];
  return { archive, sheets, texts, styles, from1904, computesOnLoad };
}

function relationsOf(archive: Archive, owner: string): { id?: string; type?: string; part: string }[] {
  const folder = owner.split("/").slice(0, -1);
  const list = [...folder, "_rels", `${owner.split("/").at(-1)}.rels`].join("/");
  const relations: ReturnType<typeof relationsOf> = [];
  readXml(archive.has(list) ? archive.read(list) : [], {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const target = get("Target", attributes) ?? "";
      const path = target.startsWith("/") ? [] : [...folder];
      for (const step of target.split(/[/\\]/)) {
        if (step === "..") path.pop();
        else if (step !== "." && step !== "") path.push(step);
      }
      // The strict and the transitional standard differ only in what comes before a type's last word.
      relations.push({
        id: get("Id", attributes),
        type: get("Type", attributes)?.split("/").at(-1),
        part: path.join("/"),
      });
    },
  });
  return relations;
}

/** Joins the runs of a text, without the hints for pronouncing it. */
export class RichText implements XmlListener {
  #text = "";
  #inHint = false;

  open(name: string): void {
    if (name === "rPh") this.#inHint = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.#inHint = false;
    if (name === "t" && !this.#inHint) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

function readTexts(pieces: Iterable<Uint8Array>): Column {
  const [texts, rich] = [new Column(""), new RichText()];
  readXml(pieces, {
    open: (name) => rich.open(name),
    close(name, text) {
      if (name !== "si") return rich.close(name, text);
      const whole = rich.take();
      checkLimit("cellLength", whole.length, "A cell of the workbook");
      texts.push(whole);
    },
  });
  return texts;
}

function readStyles(pieces: Iterable<Uint8Array>): NumberStyle[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  const idOf = attribute("numFmtId");
  let section = "";
  readXml(pieces, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (name === "numFmt" && section === "numFmts")
        codes.set(Number(idOf(attributes)), get("formatCode", attributes) ?? "");
      if (name === "xf" && section === "cellXfs") formats.push(Number(idOf(attributes) ?? 0));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return formats.map((id) => (codes.has(id) ? styleOfCode(codes.get(id) ?? "") : builtInStyle(id)));
}

/** The formats that have only a number. Those from 27 on are East Asian and Thai, but for 45 to 47. */
function builtInStyle(id: number): NumberStyle {
  const within = (...ranges: [number, number][]) => ranges.some(([first, last]) => id >= first && id <= last);
  if (within([9, 10], [67, 68])) return "percent";
  if (within([46, 46], [79, 79])) return "duration";
  if (within([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return "clock";
  return within([14, 22], [27, 36], [50, 58], [71, 81]) ? "date" : "plain";
}

function styleOfCode(code: string): NumberStyle {
  // Quoted text, escaped characters, padding, colours and locales say nothing about the number.
  const [bare] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "")
    .split(";");
  if (/\[[hms]/i.test(bare)) return "duration";
  if (/[#?]|(?<!s\.0*)0/i.test(bare)) return bare.includes("%") ? "percent" : "plain";
  if (/[yd]/i.test(bare)) return "date";
  return /[hs]/i.test(bare) ? "clock" : /m/i.test(bare) ? "date" : "plain";
}
