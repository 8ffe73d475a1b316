const font = (extras = "", color = "000000", size = 11): string =>
  `<font>${extras}<sz val="${size}"/><color rgb="FF${color}"/><name val="Calibri"/></font>`;
const fill = (color: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${color}"/></patternFill></fill>`;

const FONTS = {
  plain: font(),
  bold: font("<b/>"),
  title: font("<b/>", "000000", 15),
  note: font("<i/>", "56636E"),
  heading: font("<b/>", "FFFFFF"),
  input: font("", "0000FF"),
  alert: font("", "B3261E"),
};
/** Excel takes the first two to be these, whatever they say. */
const FILLS = {
  none: '<fill><patternFill patternType="none"/></fill>',
  reserved: '<fill><patternFill patternType="gray125"/></fill>',
  major: fill("0B5C7A"),
  minor: fill("56636E"),
  input: fill("FFF9E5"),
};
/** None has a currency's sign: the unit beside the number names the money. */
const FORMATS = { whole: "#,##0", twoPlaces: "#,##0.00", fourPlaces: "#,##0.0000", percent: "0.0###%" };
const FIRST_OWN_FORMAT = 164;

interface Look {
  font?: keyof typeof FONTS;
  fill?: keyof typeof FILLS;
  format?: keyof typeof FORMATS;
  alignment?: string;
  /** Stays text when it is edited, though it starts with `=`. */
  quoted?: boolean;
}

const heading = { font: "heading", alignment: 'vertical="center" wrapText="1"' } as const;
/** A dash in place of a number stands where the number would. */
const right = 'horizontal="right"';
const LOOKS = {
  plain: {},
  title: { font: "title" },
  note: { font: "note" },
  header: { ...heading, fill: "major" },
  unitHeader: { ...heading, fill: "major", alignment: `${heading.alignment} horizontal="left" indent="1"` },
  numberHeader: { ...heading, fill: "major", alignment: `${heading.alignment} ${right}` },
  minorHeader: { ...heading, fill: "minor" },
  editable: { font: "input", fill: "input" },
  editablePercent: { font: "input", fill: "input", format: "percent" },
  percent: { format: "percent" },
  formulaText: { quoted: true },
  alert: { font: "alert" },
  wrappedAlert: { font: "alert", alignment: 'vertical="top" wrapText="1"' },
  // Or 0.1 beside 1/yr reads as 0.11/yr.
  unit: { alignment: 'horizontal="left" indent="1"' },
  wrapped: { alignment: 'vertical="top" wrapText="1"' },
  whole: { format: "whole", alignment: right },
  twoPlaces: { format: "twoPlaces", alignment: right },
  fourPlaces: { format: "fourPlaces", alignment: right },
  wholeBold: { font: "bold", format: "whole", alignment: right },
  twoPlacesBold: { font: "bold", format: "twoPlaces", alignment: right },
  fourPlacesBold: { font: "bold", format: "fourPlaces", alignment: right },
  number: { alignment: right },
  verdict: { font: "bold", alignment: 'horizontal="left" indent="1"' },
} satisfies Record<string, Look>;

export type Style = keyof typeof LOOKS;

const positions = new Map(Object.keys(LOOKS).map((name, position) => [name, position]));
export const stylePosition = (style: Style): number => positions.get(style) as number;

const isMoney = (unit: string): boolean => /^(USD|[A-Z]{3}_\d{4})/.test(unit);

export function figureStyle(unit: string, bold = false): Style {
  const sum = isMoney(unit) && /^\w+(\/yr)?$/.test(unit);
  return `${sum ? "whole" : unit === "kW" || unit === "yr" ? "twoPlaces" : "fourPlaces"}${bold ? "Bold" : ""}`;
}

/** For a step of the working: enough places for its size, where the general format would give fifteen digits. */
export function stepStyle(value: number, unit: string): Style | undefined {
  if (isMoney(unit)) return figureStyle(unit);
  if (Number.isInteger(value) || Math.abs(value) < 0.01) return undefined;
  return Math.abs(value) < 100 ? "fourPlaces" : "twoPlaces";
}

function cellFormat({ font = "plain", fill = "none", format, alignment, quoted }: Look): string {
  const number = format ? FIRST_OWN_FORMAT + Object.keys(FORMATS).indexOf(format) : 0;
  const ids = `numFmtId="${number}" fontId="${Object.keys(FONTS).indexOf(font)}" fillId="${Object.keys(FILLS).indexOf(fill)}"`;
  const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
  return `<xf ${ids} borderId="0" xfId="0"${quoted ? ' quotePrefix="1"' : ""} ${applied}>${alignment ? `<alignment ${alignment}/>` : ""}</xf>`;
}

/** The content of a workbook's `styleSheet`. */
export function stylesXml(): string {
  const list = (name: string, entries: string[]): string =>
    `<${name} count="${entries.length}">${entries.join("")}</${name}>`;
  const formats = Object.values(FORMATS).map(
    (code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${code}"/>`,
  );
  return [
    list("numFmts", formats),
    list("fonts", Object.values(FONTS)),
    list("fills", Object.values(FILLS)),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", Object.values<Look>(LOOKS).map(cellFormat)),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ].join("");
}
