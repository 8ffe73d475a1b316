import { fieldOf, isUncertain, type Simulation } from "aquacost";
import { html, nothing } from "lit";
import { define, valueFrom } from "../../components/element.js";
import { startingRange } from "../../components/field.js";
import { selectField } from "../../components/select.js";
import { drawBars } from "../charts/bars.js";
import type { Chart } from "../charts/chart.js";
import { drawHistogram } from "../charts/histogram.js";
import { pageForm } from "../views/estimate.js";
import { AnalysisView, valueName } from "./analysis-view.js";
import type { Job } from "./worker.js";

const SAMPLE_COUNTS = [1e4, 1e5, 1e6, 1e7];
const MOST_DRIVERS = 8;

class SimulationView extends AnalysisView {
  protected readonly heading = "Monte Carlo";
  protected readonly introduction =
    "The spread that follows from the ranges that you give, each drawn independently. It leaves out the error of the cost curves themselves, unless you give their parameters ranges too.";
  #samples = 1e5;
  #seed = "1";

  protected controls(): unknown {
    const counts = SAMPLE_COUNTS.map((count) => [String(count), this.display.count(count)] as const);
    return html`${selectField(
      "Samples",
      counts,
      String(this.#samples),
      this.changing((count: string) => {
        this.#samples = Number(count);
      }),
    )}
      <label class="field"><span class="label">Seed</span><input inputmode="numeric" .value=${this.#seed} @input=${this.changing(
        (event: Event) => {
          this.#seed = valueFrom(event);
        },
      )}></label>`;
  }

  protected jobs(): Job[] {
    const seed = /^\d+$/.test(this.#seed) ? Number(this.#seed) : this.#seed;
    return [
      { operation: "simulate", plant: this.plant, options: { samples: this.#samples, seed, outputs: [this.figure] } },
    ];
  }

  #rangeEverySize(): void {
    const form = pageForm(this.page);
    const equipment = this.plant.equipment.map((item) => {
      const fields = this.display.engine.method(item.method)?.inputs ?? [];
      const inputs = Object.entries(item.inputs).map(([key, value]) => {
        const field = fieldOf(fields, key);
        const isSize = field?.kind === "quantity" && field.unit !== "" && !isUncertain(value);
        return [key, (isSize && startingRange(form, field, value, "triangular")) || value];
      });
      return { ...item, inputs: Object.fromEntries(inputs) };
    });
    form.set(["equipment"], equipment);
  }

  protected results(value: unknown): unknown {
    const { display, figure } = this;
    const run = value as Simulation;
    if (run.uncertain_values === 0) {
      return html`<p class="empty">No value has a range yet. Under Estimate, choose “± range” beside any field.</p>
        <p><button class="button primary" @click=${() => this.#rangeEverySize()}>Give every size ±20%</button></p>`;
    }
    const statistics = run.outputs[figure];
    const { counts } = statistics.histogram;
    const edges = statistics.histogram.edges.map((edge) => display.scaled(figure, edge));
    const marked = (["p10", "p50", "p90"] as const).map((key): [string, number] => [
      key.toUpperCase(),
      display.scaled(figure, statistics[key]),
    ]);
    const histogram: Chart = {
      title: "Distribution",
      subtitle: `${display.count(run.samples - run.rejected)} samples, seed ${run.seed}${run.rejected > 0 ? `; ${display.count(run.rejected)} more refused` : ""}`,
      draw: (width) => drawHistogram(edges, counts, marked, this.figureHeading, display.locale, width),
      data: () => [
        [`From: ${this.figureHeading}`, "To", "Samples"],
        ...counts.map((count, bin) => [edges[bin] as number, edges[bin + 1] as number, count]),
      ],
      format: (number) => (Number.isInteger(number) ? display.count(number) : display.exact(number, 5)),
    };
    const bars = statistics.drivers
      .slice(0, MOST_DRIVERS)
      .map((driver) => ({ label: valueName(driver), value: driver.share, text: `${Math.round(driver.share * 100)}%` }));
    const drivers: Chart = {
      title: "What drives the spread",
      subtitle: "share of the variance",
      draw: (width) => drawBars(bars, width),
      data: () => [
        ["Value", "Share, %", "Correlation"],
        ...statistics.drivers.map((driver) => [valueName(driver), driver.share * 100, driver.correlation]),
      ],
      format: (number) => display.number(number),
    };
    const shown = [
      ["p10", "P10"],
      ["p50", "P50"],
      ["p90", "P90"],
      ["mean", "Mean"],
      ["sd", "Standard deviation"],
    ] as const;
    return html`<dl class="statistics">${shown.map(
      ([key, label]) => html`<div><dt>${label}</dt>
        <dd class="figure" data-statistic=${key}>${display.amount(figure, statistics[key])}<small>${display.suffix(figure)}</small></dd></div>`,
    )}</dl>
      <p class="hint">${this.figureHeading}. One sample in ten is below P10, and one in ten above P90.</p>
      ${this.warnings([...run.rejections, ...run.warnings])}
      ${statistics.max > statistics.min ? html`<div class="split"><aquacost-chart .chart=${histogram}></aquacost-chart><aquacost-chart .chart=${drivers}></aquacost-chart></div>` : nothing}`;
  }
}

define("aquacost-simulation", SimulationView);
