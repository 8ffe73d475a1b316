const SVG = "http://www.w3.org/2000/svg";
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "paint-order",
  "font-size",
  "font-weight",
  "text-anchor",
];
const FOR_THE_SCREEN = ["class", "role", "tabindex", "data-key", "aria-current"];
const MARGIN = 16;
const HEADING = 44;

/** A chart as a file for a report: titled, on white, and with its styles written in. */
export function standaloneSvg(chart: SVGSVGElement, title: string, subtitle: string): string {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const { dataset } = document.documentElement;
  const theme = dataset.theme ?? "auto";
  dataset.theme = "light";
  chart.classList.add("saving");
  const copies = copy.querySelectorAll("*");
  for (const [at, mark] of chart.querySelectorAll("*").entries()) {
    const style = getComputedStyle(mark);
    for (const property of PAINT) copies[at]?.setAttribute(property, style.getPropertyValue(property));
    for (const name of FOR_THE_SCREEN) copies[at]?.removeAttribute(name);
    if (style.display === "none" && mark.localName !== "title") copies[at]?.remove();
  }
  chart.classList.remove("saving");
  dataset.theme = theme;

  const make = (name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element => {
    const element = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.append(...children);
    return element;
  };
  const width = Math.max(chart.viewBox.baseVal.width, subtitle.length * 6.6, title.length * 9) + 2 * MARGIN;
  const height = chart.viewBox.baseVal.height + 2 * MARGIN + HEADING;
  const file = make(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "system-ui, sans-serif" },
    make("title", {}, title),
    make("rect", { width, height, fill: "#fff" }),
    make("text", { x: MARGIN, y: MARGIN + 12, "font-size": 15, "font-weight": 600 }, title),
    make("text", { x: MARGIN, y: MARGIN + 30, "font-size": 12, fill: "#555" }, subtitle),
    make("g", { transform: `translate(${MARGIN} ${MARGIN + HEADING})` }, ...copy.childNodes),
  );
  // Lit's markers are comments, and control characters in a name would not be valid XML.
  return new XMLSerializer()
    .serializeToString(file)
    .replace(/<!--.*?-->/gs, "")
    .replace(/\p{Cc}/gu, " ");
}
