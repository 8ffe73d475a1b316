import { formatRange, type Swing } from "aquacost";
import { html, nothing } from "lit";
import { define } from "../../components/element.js";
import type { Chart } from "../charts/chart.js";
import { drawTornado } from "../charts/tornado.js";
import type { Job } from "../runs/worker.js";
import { AnalysisView, valueName } from "./analysis-view.js";
import { shownUnit } from "./values.js";

const MOST_ARMS = 15;

class SensitivityView extends AnalysisView {
  protected readonly heading = "Sensitivity";
  protected readonly introduction =
    "Each value is moved alone, over its own range if you gave it one, and otherwise by 20% either way.";

  #withFitted = false;

  protected controls(): unknown {
    const toggle = this.changing(() => {
      this.#withFitted = !this.#withFitted;
    });
    return html`<label class="switch beside"><input type="checkbox" .checked=${this.#withFitted} @change=${toggle}>Include the curves' fitted coefficients</label>`;
  }

  protected jobs(): Job[] {
    return [{ operation: "sensitivity", plant: this.plant, options: { output: this.figure } }];
  }

  #range(swing: Swing): string {
    const { display } = this;
    const unit = display.unitFor(shownUnit(display, this.plant, swing), swing.unit);
    const end = (value: number): string => display.exact(display.convert(value, swing.unit, unit), 3);
    return formatRange(end(swing.low_value), end(swing.high_value), unit);
  }

  protected results(value: unknown): unknown {
    const { display, figure } = this;
    // A fitted exponent moved alone swings more than anything, and is no choice that a designer has.
    const swings = (value as Swing[]).filter(({ fitted, own_range }) => this.#withFitted || own_range || !fitted);
    if (!swings[0]) return html`<p class="empty">No value moves this figure.</p>`;
    const arms = swings.map((swing) => ({
      label: valueName(this.plant, swing),
      range: `${this.#range(swing)}${swing.limited ? ", limited" : ""}${swing.own_range ? ", your range" : ""}`,
      low: display.scaled(figure, swing.low),
      high: display.scaled(figure, swing.high),
    }));
    const base = display.scaled(figure, swings[0].base);
    const chart: Chart = {
      title: arms.length > MOST_ARMS ? `The ${MOST_ARMS} largest of ${display.count(arms.length)} swings` : "Swings",
      subtitle: `${this.figureHeading}; now ${display.number(base)}`,
      draw: (width) => drawTornado(arms.slice(0, MOST_ARMS), base, this.figureHeading, display.locale, width),
      data: () => [
        ["Value", "Range", `At its low end: ${this.figureHeading}`, "At its high end", "Swing"],
        ...arms.map(({ label, range, low, high }) => [label, range, low, high, Math.abs(high - low)]),
      ],
      format: (number) => display.number(number),
    };
    return html`<aquacost-chart .chart=${chart}></aquacost-chart>
      ${swings.some(({ limited }) => limited) ? html`<p class="hint">A limited range was pulled in to stay within a bound, or short of a curve's turning point.</p>` : nothing}
      ${this.warnings(this.page.workspace.review.result?.warnings ?? [])}`;
  }
}

define("aquacost-sensitivity", SensitivityView);
