import {
  type Field,
  type FigureKey,
  fieldOf,
  type Item,
  isUncertain,
  type Problem,
  type Simulation,
  usesOf,
} from "aquacost";
import { html, nothing } from "lit";
import { define, valueFrom } from "../../components/element.js";
import { parsePath, withValue } from "../../components/paths.js";
import { startingRange } from "../../components/range.js";
import { limitText } from "../../components/requirements.js";
import { selectField } from "../../components/select.js";
import { tableView } from "../../components/table.js";
import { drawBars } from "../charts/bars.js";
import type { Chart } from "../charts/chart.js";
import { drawHistogram } from "../charts/histogram.js";
import { hasRanges } from "../runs/chance.js";
import { type Costed, curveErrorNote, curveErrorSwitch, withCurveError } from "../runs/curve-error.js";
import { shareMetText, USUAL_RUN } from "../runs/spread.js";
import type { Job } from "../runs/worker.js";
import { AnalysisView, valueName } from "./analysis-view.js";

const SAMPLE_COUNTS = [1e4, 1e5, 1e6, 1e7];
const MOST_DRIVERS = 8;
const LEAST_DRIVER = 0.005;
/** A lognormal's thin tail would squeeze the rest into a corner. */
const UNSHOWN_TAIL = 0.002;

class SimulationView extends AnalysisView {
  protected readonly heading = "Monte Carlo";
  protected readonly introduction =
    "How far a figure may stray, when every value that has a range is drawn from it independently.";
  protected override chosenFigure: FigureKey = "total_capital_cost";
  #samples = USUAL_RUN.samples;
  #seed = String(USUAL_RUN.seed);

  get #costed(): Costed {
    return { plant: this.plant, review: this.page.workspace.review };
  }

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
      )}></label>
      ${curveErrorSwitch(this.display.engine, [this.plant], (plant) => this.page.workspace.replace(plant))}`;
  }

  protected jobs(): Job[] {
    const seed = /^\d+$/.test(this.#seed) ? Number(this.#seed) : this.#seed;
    const plant = withCurveError(this.display.engine, this.#costed);
    return [{ operation: "simulate", plant, options: { samples: this.#samples, seed, outputs: [this.figure] } }];
  }

  /** Sizes are the inputs, variables and feed flows that have a unit, but for a requirement's limit. Formulas follow by themselves. */
  #rangeEverySize(): void {
    const { display, plant } = this;
    const { variable, flow } = display.engine.schema().fields;
    const ranged = <Value>(value: Value, field: Field | undefined): Value => {
      const unit = display.engine.readQuantity(String(value))?.unit || field?.unit;
      const isSize = field?.kind === "quantity" && !["", "%"].includes(unit ?? "") && !isUncertain(value);
      return ((isSize && startingRange({ display }, field, value, "triangular")) || value) as Value;
    };
    const each = <Values extends object>(values: Values, fieldFor: (key: string) => Field | undefined): Values =>
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, ranged(value, fieldFor(key))])) as Values;
    const isLimit = (name: string): boolean =>
      usesOf(display.engine, plant, name)
        .map(parsePath)
        .some(([section, , key]) => section === "requirements" && key !== "value");
    const inputsOf = (item: Item): Item["inputs"] =>
      each(item.inputs ?? {}, (key) => fieldOf(display.engine.method(item.method)?.inputs ?? [], key));
    this.page.workspace.replace({
      ...plant,
      ...(plant.variables && { variables: each(plant.variables, (name) => (isLimit(name) ? undefined : variable)) }),
      ...(plant.feeds && {
        feeds: plant.feeds.map((feed) => each(feed, (key) => (key === "flow" ? flow : undefined))),
      }),
      equipment: plant.equipment.map((item) => ({ ...item, inputs: inputsOf(item) })),
    });
  }

  #requirements({ requirements }: Simulation): unknown {
    const { display } = this;
    const rows = (this.page.workspace.review.result?.requirements ?? []).map((one, at) => [
      html`${one.name} <span class="hint">${limitText(display, one)}</span>`,
      shareMetText(display, requirements[at]?.share_met),
    ]);
    if (rows.length === 0) return nothing;
    return html`<div class="chances">${tableView("Chance of meeting each requirement", ["Requirement", "Chance of meeting it"], rows)}
      <p class="hint">This counts only the values that have a range, and takes each process's model as exact.</p></div>`;
  }

  protected results(value: unknown): unknown {
    const { display, figure } = this;
    const run = value as Simulation;
    const note = html`<p class="curve-error">${curveErrorNote(display, [this.#costed])}</p>`;
    const offer = hasRanges(withValue(this.plant, ["basis", "curve_error"], undefined))
      ? nothing
      : html`<p>None of your own values has a range yet. Under Estimate, choose “± range” beside any field.
          <button class="button" @click=${() => this.#rangeEverySize()}>Give every size ±20%</button></p>`;
    if (run.uncertain_values === 0) return [note, offer];
    // The table gives the requirements, and the tails of an error that the page added are nothing to act on.
    const isWorthSaying = ({ code, path }: Problem): boolean =>
      code !== "not_met" && (path !== "basis.curve_error" || this.plant.basis?.curve_error !== undefined);
    const statistics = run.outputs[figure];
    const { counts } = statistics.histogram;
    const edges = statistics.histogram.edges.map((edge) => display.scaled(figure, edge));
    const marked = (["p10", "p50", "p90"] as const).map((key): [string, number] => [
      key.toUpperCase(),
      display.scaled(figure, statistics[key]),
    ]);
    const drawn = run.samples - run.rejected;
    let bins = counts.length;
    let tail = 0;
    while (bins > 1 && tail + (counts[bins - 1] as number) < drawn * UNSHOWN_TAIL) tail += counts[--bins] as number;
    const histogram: Chart = {
      title: "Distribution",
      subtitle: `${display.count(drawn)} samples, seed ${run.seed}${tail > 0 ? `; the highest ${display.count(tail)} lie beyond the chart` : ""}${run.rejected > 0 ? `; ${display.count(run.rejected)} more refused` : ""}`,
      draw: (width) =>
        drawHistogram(
          edges.slice(0, bins + 1),
          counts.slice(0, bins),
          marked,
          this.figureHeading,
          display.locale,
          width,
        ),
      data: () => [
        [`From: ${this.figureHeading}`, "To", "Samples"],
        ...counts.map((count, bin) => [edges[bin] as number, edges[bin + 1] as number, count]),
      ],
      format: (number) => (Number.isInteger(number) ? display.count(number) : display.exact(number, 5)),
    };
    const bars = statistics.drivers
      .filter(({ share }) => share >= LEAST_DRIVER)
      .slice(0, MOST_DRIVERS)
      .map((driver) => ({
        label: valueName(this.plant, driver),
        value: driver.share,
        text: `${Math.round(driver.share * 100)}%`,
      }));
    const drivers: Chart = {
      title: "What drives the spread",
      subtitle: "share of the variance",
      draw: (width) => drawBars(bars, width),
      data: () => [
        ["Value", "Share, %", "Correlation"],
        ...statistics.drivers.map((driver) => [valueName(this.plant, driver), driver.share * 100, driver.correlation]),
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
      ${note}${offer}${this.#requirements(run)}
      ${this.warnings([...run.rejections, ...run.warnings.filter(isWorthSaying)])}
      ${statistics.max > statistics.min ? html`<div class="split"><aquacost-chart .chart=${histogram}></aquacost-chart><aquacost-chart .chart=${drivers}></aquacost-chart></div>` : nothing}`;
  }
}

define("aquacost-simulation", SimulationView);
