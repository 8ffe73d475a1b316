import {
  type Field,
  fieldOf,
  formatUnit,
  type GivenValue,
  type Method,
  type Plant,
  retypeIn,
  type Sweep,
  typesToCompare,
} from "aquacost";
import { html, nothing, type PropertyValues } from "lit";
import { define } from "../../components/element.js";
import { selectField } from "../../components/select.js";
import { lowerFirst } from "../../components/words.js";
import type { Chart } from "../charts/chart.js";
import { type Curve, crossingsOf, drawCurves } from "../charts/curves.js";
import type { Job, Outcome } from "../runs/worker.js";
import { AnalysisView, valueLabel } from "./analysis-view.js";
import { faultsOf, faultsText } from "./faults.js";
import { fieldFor, type Part, partsOf, shownUnit, startingEnds, valuesOf } from "./values.js";

const POINTS = 200;

class SweepView extends AnalysisView {
  protected readonly heading = "Cost curve";
  protected readonly introduction =
    "How a figure of the whole plant changes with one value, while all others stay as they are. Whatever is worked out from that value follows it.";
  #part: Part | undefined;
  #values: GivenValue[] = [];
  #value: GivenValue | undefined;
  #field: Field | undefined;
  #ends: { from?: unknown; to?: unknown } = {};
  #unit = "";
  #scale = "linear";
  #overlay = true;
  #alternatives: { method: Method; plant: Plant }[] = [];

  /** The item whose value is varied, or -1. */
  get #item(): number {
    return typeof this.#part === "number" ? this.#part : -1;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("plant")) return;
    const parts = partsOf(this.page).map(([part]) => part);
    const [first = "basis"] = parts;
    const usual = typeof first === "number" ? this.plant.equipment.length - 1 : first;
    this.#choosePart(parts.find((part) => part === this.#part) ?? usual);
  }

  #method(): Method | undefined {
    return this.display.engine.method(this.plant.equipment[this.#item]?.method);
  }

  #choosePart(part: Part): void {
    this.#part = part;
    this.#values = valuesOf(this.display.engine, this.plant, part);
    this.#chooseValue(this.#value?.path);
  }

  #chooseValue(path: string | undefined): void {
    const { display, plant } = this;
    const value = this.#values.find((one) => one.path === path) ?? this.#values[0];
    this.#value = value;
    if (!value) return;
    this.#field = { ...fieldFor(display, plant, value), default: null };
    this.#unit = shownUnit(display, plant, value);
    const [from, to] = startingEnds(this.#field, value).map((end) =>
      `${Number(display.convert(end, value.unit, this.#unit).toPrecision(4))} ${this.#unit}`.trim(),
    );
    const span = this.#part === "variables" ? plant.form?.[value.path.slice("variables.".length)] : undefined;
    this.#ends = { from: span?.min ?? from, to: span?.max ?? to };
    this.#alternatives = this.#otherTypes();
  }

  /** The plant with the item as each other type that can be costed from the same inputs. */
  #otherTypes(): { method: Method; plant: Plant }[] {
    const { engine } = this.display;
    const own = this.#method();
    const value = this.#value;
    if (!own || !value || value.path.includes(".parameters.")) return [];
    return typesToCompare(engine, own)
      .filter((method) => method !== own)
      .flatMap((method) => {
        const plant = retypeIn(engine, this.plant, this.#item, method);
        const lacks = engine.review(plant).problems.some(({ code }) => code !== "beyond_curve");
        const unrelated = value.path.includes(".inputs.") && !fieldOf(method.inputs, value.key);
        return lacks || unrelated ? [] : [{ method, plant }];
      });
  }

  #axisUnit(): string {
    const typed = this.display.engine.readQuantity(String(this.#ends.from))?.unit;
    return this.display.unitFor(typed || (this.#value?.unit ?? ""), this.#field?.unit);
  }

  protected jobs(): Job[] {
    const { from, to } = this.#ends;
    if (!this.#value || from === undefined || to === undefined) return [];
    const options = {
      path: this.#value.path,
      from,
      to,
      points: POINTS,
      scale: this.#scale,
      unit: this.#axisUnit(),
      outputs: [this.figure],
    };
    const plants = [this.plant, ...(this.#overlay ? this.#alternatives.map(({ plant }) => plant) : [])];
    return plants.map((plant) => ({ operation: "sweep", plant, options }));
  }

  protected controls(): unknown {
    const parts = partsOf(this.page);
    const end = (
      key: "from" | "to",
      label: string,
    ): unknown => html`<div class="field"><label class="label" for="sweep-${key}">${label}</label>
      <aquacost-quantity .display=${this.display} .field=${this.#field} .value=${this.#ends[key]} .name=${`sweep-${key}`} .label=${label} .startUnit=${this.#unit}
        .change=${this.changing((value) => {
          this.#ends = { ...this.#ends, [key]: value };
        })}></aquacost-quantity></div>`;
    return html`${selectField(
      "Item",
      parts.map(([part, label]) => [String(part), label]),
      String(this.#part),
      this.changing((chosen: string) =>
        this.#choosePart(parts.find(([part]) => String(part) === chosen)?.[0] ?? "basis"),
      ),
    )}
      ${selectField(
        "Value to vary",
        this.#values.map((value) => [value.path, valueLabel(this.plant, value)]),
        this.#value?.path ?? "",
        this.changing((path: string) => this.#chooseValue(path)),
      )}
      ${selectField(
        "Scale",
        [
          ["linear", "Linear"],
          ["log", "Logarithmic"],
        ],
        this.#scale,
        this.changing((scale: string) => {
          this.#scale = scale;
        }),
      )}
      ${this.#field && [end("from", "From"), end("to", "To")]}
      ${
        this.#alternatives.length > 0
          ? html`<label class="switch beside"><input type="checkbox" .checked=${this.#overlay}
        @change=${this.changing(() => {
          this.#overlay = !this.#overlay;
        })}>Show the other types</label>`
          : nothing
      }`;
  }

  protected results(first: unknown, outcomes: Outcome[]): unknown {
    const { display, figure } = this;
    const own = first as Sweep;
    const value = this.#value as GivenValue;
    const methods = [this.#method(), ...this.#alternatives.map(({ method }) => method)];
    const shown = outcomes.flatMap((outcome, at) =>
      "value" in outcome ? [{ sweep: outcome.value as Sweep, method: methods[at] }] : [],
    );
    const x = [...own.x];
    const curves = shown.map(
      ({ sweep, method }, at): Curve => ({
        label: method ? `${method.title}${at === 0 && shown.length > 1 ? " (current)" : ""}` : "This plant",
        y: Array.from(sweep.outputs[figure], (y) => display.scaled(figure, y)),
        extrapolated: sweep.extrapolated,
        faults: faultsOf(sweep),
      }),
    );
    const crossings = curves.flatMap((a, at) =>
      curves
        .slice(at + 1)
        .flatMap((b) => crossingsOf(x, a.y, b.y).map((point) => ({ ...point, between: `${a.label} and ${b.label}` }))),
    );
    const label = valueLabel(this.plant, own);
    const xTitle = [label, formatUnit(own.unit)].filter(Boolean).join(", ");
    const design = {
      x: display.convert(value.value, value.unit, own.unit),
      y: display.scaled(figure, this.page.workspace.review.result?.totals[figure]),
    };
    const hasFittedRange =
      own.extrapolated.includes(1) || Boolean(methods[0]?.fitted_ranges.some(({ key }) => key === value.key));
    const notes = (at: number): string =>
      curves
        .flatMap(({ label, y, extrapolated, faults }) => {
          const words = [
            extrapolated[at] ? "extrapolated" : [],
            faults.flatMap((fault) => (fault.at[at] ? lowerFirst(fault.label) : [])),
          ].flat();
          return (Number.isNaN(y[at]) ? ["refused"] : words).map((word) => `${label}: ${word}`);
        })
        .join("; ");
    const chart: Chart = {
      title: `Cost curve over ${lowerFirst(label)}`,
      subtitle: this.figureHeading,
      draw: (width) =>
        drawCurves(
          {
            x,
            xTitle,
            logarithmic: this.#scale === "log",
            curves,
            design,
            hasFittedRange,
            crossings,
            locale: display.locale,
          },
          width,
        ),
      data: () => [
        [xTitle, ...curves.map(({ label }) => `${label}: ${this.figureHeading}`), "Note"],
        ...x.map((here, at) => [here, ...curves.map(({ y }) => y[at] as number), notes(at)]),
      ],
      format: (number) => display.exact(number, 5),
    };
    const mixedFactors =
      new Set(shown.map(({ method }) => method?.cost_factor)).size > 1 &&
      this.plant.equipment[this.#item]?.cost_factor === undefined;
    const gaps = shown.flatMap(({ sweep }, at) =>
      sweep.rejections.map((gap) => ({ ...gap, path: "", message: `${curves[at]?.label} has a gap. ${gap.message}` })),
    );
    const faults = curves.flatMap((curve) => faultsText(display, own, curve));
    return html`<aquacost-chart .chart=${chart}></aquacost-chart>
      ${faults.length > 0 ? html`<ul class="crossings" aria-label="Where the design fails">${faults.map((text) => html`<li>${text}</li>`)}</ul>` : nothing}
      ${crossings.length > 0 ? html`<ul class="crossings">${crossings.map((one) => html`<li>✕ ${one.between} cross at ${display.number(one.x)} ${formatUnit(own.unit)}.</li>`)}</ul>` : nothing}
      ${mixedFactors ? html`<p class="hint">These types have different cost factors, so part of the distance between their curves is not the machines. Compare types, on the item, has the details.</p>` : nothing}
      ${this.warnings([...gaps, ...own.warnings.filter(({ code }) => code !== "rejected_samples")])}`;
  }
}

define("aquacost-sweep", SweepView);
