import { html, nothing, type PropertyValues, type SVGTemplateResult, type TemplateResult } from "lit";
import { download } from "../../components/download.js";
import { define } from "../../components/element.js";
import { tableView } from "../../components/table.js";
import { SizedElement } from "./sized.js";
import { standaloneSvg } from "./standalone.js";

export interface Drawing {
  height: number;
  marks: SVGTemplateResult;
}

export interface Chart {
  title: string;
  /** The unit and the dollar year. */
  subtitle: string;
  /** For a chart whose marks have titles: stands under it until one is pointed at. */
  pointHint?: string;
  draw(width: number): Drawing;
  /** The table behind it, header first. */
  data(): (string | number)[][];
  format(value: number): string;
}

const MOST_ROWS_SHOWN = 500;

export function chartImage(chart: Chart, width: number): TemplateResult {
  const { height, marks } = chart.draw(width);
  return html`<svg class="chart" role="img" aria-label="${chart.title}, ${chart.subtitle}" viewBox="0 0 ${width} ${height}">${marks}</svg>`;
}

/** A chart drawn at its true width, with its table and its downloads. */
class ChartElement extends SizedElement {
  static override properties = { chart: {}, showsTable: { state: true }, pointedAt: { state: true } };
  declare chart: Chart;
  showsTable = false;
  pointedAt = "";

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("chart")) this.pointedAt = "";
  }

  #table(): TemplateResult {
    const [head = [], ...rows] = this.chart.data();
    const shown = rows
      .slice(0, MOST_ROWS_SHOWN)
      .map((row) => row.map((cell) => (typeof cell === "number" ? this.chart.format(cell) : cell)));
    return html`${tableView(this.chart.title, head, shown)}${rows.length > shown.length ? html`<p class="hint">The CSV file has all ${rows.length} rows.</p>` : nothing}`;
  }

  async #saveCsv(): Promise<void> {
    const { toCsv } = await import("aquacost/tables");
    download(`${this.chart.title}.csv`, toCsv(this.chart.data()), "text/csv");
  }

  protected override render(): TemplateResult {
    const { title, subtitle } = this.chart;
    const saveSvg = (): void =>
      download(
        `${title}.svg`,
        standaloneSvg(this.querySelector("svg") as SVGSVGElement, title, subtitle),
        "image/svg+xml",
      );
    const toggle = (): void => {
      this.showsTable = !this.showsTable;
    };
    // A touch screen shows no tooltips.
    const point = ({ target }: Event): void => {
      this.pointedAt = (target as Element).querySelector(":scope > title")?.textContent ?? this.pointedAt;
    };
    return html`<figure @pointerover=${point}>
      <figcaption><b>${title}</b> <span class="hint">${subtitle}</span></figcaption>
      ${chartImage(this.chart, this.width)}
      ${this.chart.pointHint && html`<p class="hint pointed">${this.pointedAt || this.chart.pointHint}</p>`}
      <div class="actions" role="group" aria-label="Data of ${title}">
        <button class="link" aria-expanded=${this.showsTable} @click=${toggle}>Table</button>
        <button class="link" @click=${saveSvg}>Save SVG</button><button class="link" @click=${() => this.#saveCsv()}>Save CSV</button>
      </div>
      ${this.showsTable ? this.#table() : nothing}
    </figure>`;
  }
}

define("aquacost-chart", ChartElement);
