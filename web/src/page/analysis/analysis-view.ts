import type { FigureKey, Plant, Problem, VariedValue } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { Display } from "../../components/display.js";
import { messageOf, OpenElement } from "../../components/element.js";
import { findings } from "../../components/findings.js";
import { selectField } from "../../components/select.js";
import "../charts/chart.js";
import { variableLabel } from "../../components/design-form.js";
import { progressView } from "../runs/progress.js";
import { runJobs } from "../runs/runner.js";
import type { Job, Outcome } from "../runs/worker.js";
import { withItemNames } from "../state/names.js";
import type { Page } from "../state/page.js";

export function valueLabel(plant: Plant, { path, label }: Pick<VariedValue, "path" | "label">): string {
  return path.startsWith("variables.") ? variableLabel(plant, path.slice("variables.".length)) : label;
}

export function valueName(plant: Plant, value: VariedValue): string {
  return value.item === null ? valueLabel(plant, value) : `${value.item}: ${value.label}`;
}

/** A view that runs its jobs again whenever they change, and never shows the answer to earlier ones. */
export abstract class AnalysisView extends OpenElement {
  static override properties = { page: {}, plant: {}, display: {} };
  declare page: Page;
  declare plant: Plant;
  declare display: Display;

  protected chosenFigure: FigureKey = "lcow";
  #asked = "";
  #running: AbortController | undefined;
  #progress = 0;
  #outcomes: Outcome[] | undefined;

  protected abstract readonly heading: string;
  protected abstract readonly introduction: string;
  protected abstract controls(): unknown;
  protected abstract jobs(): Job[];
  /** The first job's value, and every job's outcome. */
  protected abstract results(value: unknown, outcomes: Outcome[]): unknown;

  protected get figure(): FigureKey {
    return this.page.workspace.review.result?.totals[this.chosenFigure] === null
      ? "total_annualized_cost"
      : this.chosenFigure;
  }

  protected get figureHeading(): string {
    return this.display.heading(this.figure, this.page.workspace.review.result?.currency ?? "USD");
  }

  /** Wraps a control's handler so that the view is drawn again after it. */
  protected changing<Value>(change: (value: Value) => void): (value: Value) => void {
    return (value) => {
      change(value);
      this.requestUpdate();
    };
  }

  protected warnings(problems: Problem[]): unknown {
    return findings("warning", withItemNames(this.page, problems));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#running?.abort();
  }

  async #start(jobs: Job[]): Promise<void> {
    this.#running?.abort();
    this.#outcomes = undefined;
    this.#progress = 0;
    this.#running = jobs.length > 0 ? new AbortController() : undefined;
    if (!this.#running) return;
    const { signal } = this.#running;
    const progressed = this.changing((done: number) => {
      this.#progress = done;
    });
    const outcomes = await runJobs(jobs, progressed, signal).catch((error: unknown) => [{ error: messageOf(error) }]);
    if (signal.aborted) return;
    this.#outcomes = outcomes;
    this.#running = undefined;
    this.requestUpdate();
  }

  #outcome(): unknown {
    const jobs = this.jobs();
    const asked = JSON.stringify(jobs);
    if (asked !== this.#asked) this.#start(jobs);
    this.#asked = asked;
    const stop = this.changing<void>(() => {
      this.#running?.abort();
      this.#running = undefined;
    });
    if (this.#running) return progressView(this.#progress, stop);
    const [first] = this.#outcomes ?? [];
    if (first)
      return "error" in first
        ? html`<p class="error" role="alert">${first.error}</p>`
        : this.results(first.value, this.#outcomes ?? []);
    return jobs.length > 0
      ? html`<p role="status">Stopped. <button class="button" @click=${this.changing(() => this.#start(jobs))}>Run again</button></p>`
      : nothing;
  }

  protected override render(): TemplateResult {
    const { result, problems } = this.page.workspace.review;
    const figures = this.display.engine.schema().figures.filter(({ key }) => result?.totals[key] !== null);
    const choose = this.changing((key: string) => {
      this.chosenFigure = key as FigureKey;
    });
    const ready = problems.length === 0 && this.plant.equipment.length > 0;
    return html`<section class="panel stack" aria-labelledby="analysis-title">
      <div><h2 id="analysis-title">${this.heading}</h2><p class="hint">${this.introduction}</p></div>
      ${
        ready
          ? html`<div class="fields controls">${selectField(
              "Figure",
              figures.map(({ key }) => [key, this.display.figures[key].label]),
              this.figure,
              choose,
            )}${this.controls()}</div><div class="stack outcome">${this.#outcome()}</div>`
          : html`${findings("error", withItemNames(this.page, problems))}<p class="empty">${problems.length > 0 ? "Mend the plant's problems first." : "Add some equipment first."}
            <button class="link" @click=${() => this.page.showView("estimate")}>Go to the estimate</button></p>`
      }
    </section>`;
  }
}
