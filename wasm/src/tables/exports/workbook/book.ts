import { Zip } from "fflate";
import { MOST_CELLS } from "../../files/unpack.js";
import { concatenate } from "../../files/zip.js";
import { isResultSheet, SHEETS, type SheetName } from "../layout/names.js";
import { Sheet, type SheetShape, tooLargeForWorkbook } from "./sheet.js";
import { stylesXml } from "./styles.js";
import { escapeText, SCHEMAS, SPREADSHEET, XmlPart } from "./xml.js";

const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PROPERTIES = "docProps/core.xml";
const TYPES = "application/vnd.openxmlformats-";

function relationships(targets: [type: string, target: string][]): string {
  const list = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;
}

/** An xlsx file under construction. The libraries that stream one write neither formulas nor styles. */
export class Book {
  readonly #zip = new Zip();
  readonly #bytes = new Promise<Uint8Array>((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    this.#zip.ondata = (error, chunk, last) => {
      if (error) return reject(error);
      chunks.push(chunk);
      if (last) resolve(concatenate(chunks));
    };
  });
  readonly #sheets = new Map<SheetName, Sheet>();
  readonly #strings = new Map<string, number>();
  readonly #names: SheetName[];
  /** Of the parts that are unpacked when the workbook is opened again. */
  #readBytes = 0;

  constructor(names: SheetName[]) {
    this.#names = SHEETS.filter((name) => names.includes(name));
    const parts = [
      ...this.#names.map((name) => ["worksheet", this.#fileOf(name)] as const),
      ...["styles", "sharedStrings"].map((kind) => [kind, `${kind}.xml`] as const),
    ];
    const overrides = [["sheet.main", "workbook.xml"], ...parts].map(
      ([kind, file]) =>
        `<Override PartName="/xl/${file}" ContentType="${TYPES}officedocument.spreadsheetml.${kind}+xml"/>`,
    );
    this.#add(
      "[Content_Types].xml",
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}<Override PartName="/${PROPERTIES}" ContentType="${TYPES}package.core-properties+xml"/></Types>`,
    );
    this.#add(
      "_rels/.rels",
      relationships([
        [`${RELATIONS}/officeDocument`, "xl/workbook.xml"],
        [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, PROPERTIES],
      ]),
    );
    // The reader knows an exported workbook by its creator.
    this.#add(
      PROPERTIES,
      `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>aquacost</dc:creator></cp:coreProperties>`,
    );
    const sheets = this.#names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
    this.#add(
      "xl/workbook.xml",
      `<workbook ${SPREADSHEET} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    );
    this.#add("xl/_rels/workbook.xml.rels", relationships(parts.map(([kind, file]) => [`${RELATIONS}/${kind}`, file])));
    this.#add("xl/styles.xml", `<styleSheet ${SPREADSHEET}>${stylesXml()}</styleSheet>`);
  }

  /** Begins one of the sheets that the book was made with. */
  sheet(name: SheetName, shape: SheetShape): Sheet {
    const sheet = new Sheet(name, shape, new XmlPart(this.#zip, `xl/${this.#fileOf(name)}`), (text) => {
      if (!this.#strings.has(text)) this.#strings.set(text, this.#strings.size);
      return this.#strings.get(text) as number;
    });
    this.#sheets.set(name, sheet);
    return sheet;
  }

  /** Refuses to give a file that the reader, with its limit of `mostBytes`, would not open. */
  async finish(mostBytes: number): Promise<Uint8Array> {
    let readCells = 0;
    for (const sheet of this.#sheets.values()) {
      sheet.end();
      if (isResultSheet(sheet.name)) continue;
      this.#readBytes += sheet.part.size;
      readCells += sheet.height * sheet.width;
    }
    const strings = new XmlPart(this.#zip, "xl/sharedStrings.xml");
    strings.write(`<sst ${SPREADSHEET}>`);
    for (const text of this.#strings.keys()) strings.write(`<si><t xml:space="preserve">${escapeText(text)}</t></si>`);
    strings.end("</sst>");
    this.#zip.end();
    const bytes = await this.#bytes;
    if (Math.max(bytes.length, this.#readBytes + strings.size) > mostBytes || readCells > MOST_CELLS)
      throw tooLargeForWorkbook("it could not be opened here again");
    return bytes;
  }

  #fileOf(name: SheetName): string {
    return `worksheets/sheet${this.#names.indexOf(name) + 1}.xml`;
  }

  #add(name: string, xml: string): void {
    const part = new XmlPart(this.#zip, name);
    part.end(xml);
    this.#readBytes += part.size;
  }
}
