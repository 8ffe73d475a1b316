import type { Optimum, Plant } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { define, OpenElement } from "../../components/element.js";
import { pageForm } from "../controls/form.js";
import { progressView } from "../runs/progress.js";
import { runJob } from "../runs/runner.js";
import type { Failure } from "../runs/worker.js";
import type { Page } from "../state/page.js";
import { type Answer, answerTo, answerView, headline } from "./answer.js";
import { freeVariables, spansEditor, spansOf, spansText, variableOf } from "./spans.js";

const SPANS_FOLD = "what may vary";
const SEED = 1;

/** By the plant that each speaks of, so that it goes with the next edit and comes back with Undo. */
const answers = new WeakMap<Plant, Answer | Failure>();

class CheapestElement extends OpenElement {
  static override properties = {
    plant: {},
    display: {},
    showsSpans: {},
    search: { state: true },
    done: { state: true },
  };
  declare page: Page;
  declare showsSpans: boolean;
  declare search: { plant: Plant; stop: AbortController } | undefined;
  declare done: number;
  #stoppedAt: Plant | undefined;

  #stop(): void {
    if (this.search) this.#stoppedAt = this.page.workspace.plant;
    this.search?.stop.abort();
    this.search = undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  /** An answer for an older plant would undo the edit. */
  protected override willUpdate(): void {
    if (this.search && this.search.plant !== this.page.workspace.plant) this.#stop();
  }

  async #find(): Promise<void> {
    const { page } = this;
    const { plant } = page.workspace;
    const vary = spansOf(plant);
    if (this.search) return;
    if (vary.length === 0) return page.setOpen(SPANS_FOLD, true);
    const stop = new AbortController();
    answers.delete(plant);
    this.search = { plant, stop };
    this.done = 0;
    this.#stoppedAt = undefined;
    const progressed = (done: number): void => {
      this.done = done;
    };
    const job = { operation: "optimize", plant, options: { vary, seed: SEED } } as const;
    const outcome = await runJob<Optimum>(job, progressed, stop.signal);
    if (stop.signal.aborted) return;
    if (page.workspace.plant !== plant) return this.#stop();
    this.search = undefined;
    const answer = "error" in outcome ? outcome : answerTo(page.display, plant, outcome.value);
    if ("kind" in answer && answer.kind === "better") {
      answers.set(answer.after.plant, answer);
      page.workspace.replace(answer.after.plant);
    } else answers.set(plant, answer);
    if ("error" in answer && answer.problems?.some((problem) => variableOf(plant, problem)))
      page.setOpen(SPANS_FOLD, true);
  }

  /** A button that goes when it is pressed hands the focus back. */
  #button(label: string, act: () => void): TemplateResult {
    return html`<button class="button" @click=${() => this.#thenRefocus(act)}>${label}</button>`;
  }

  #thenRefocus(act: () => void): void {
    act();
    this.querySelector("button")?.focus();
  }

  #status(answer: Answer | Failure | undefined): unknown {
    const { display, workspace } = this.page;
    if (!answer) return this.#stoppedAt === workspace.plant ? html`<p>Stopped, with nothing changed.</p>` : nothing;
    if ("kind" in answer)
      return html`<p class="verdict ${answer.kind === "none" ? "failed" : ""}"><b>${headline(display, answer)}</b></p>`;
    const others = answer.problems
      ?.filter((problem) => !variableOf(workspace.plant, problem))
      .map(({ message }) => message);
    return html`<p class="error">The search could not start. ${others ? others.join(" ") || "Mend the ranges above." : answer.error}</p>`;
  }

  #actions({ kind, after }: Answer): unknown {
    const { workspace } = this.page;
    if (kind === "better") return html`<p>${this.#button("Undo this change", () => workspace.undo())}</p>`;
    return kind === "none"
      ? html`<p>Widen a range, vary more, or ease the requirement. ${after.result && this.#button("Use the nearest design", () => workspace.replace(after.plant))}</p>`
      : nothing;
  }

  protected override render(): TemplateResult {
    const { page, showsSpans } = this;
    const { display, workspace } = page;
    const answer = answers.get(workspace.plant);
    const spans = spansText(display, workspace.plant);
    return html`<section class="cheapest stack" aria-label="The cheapest design">
      <div class="offer"><button class="button" aria-disabled=${this.search ? "true" : nothing} @click=${() => this.#find()}>Find the cheapest design</button>
        <p class="hint">${spans ? `Varies ${spans}.` : "Tries design values of your choosing, for the least present worth that meets every requirement."}
          <button class="link" aria-expanded=${showsSpans} @click=${() => page.setOpen(SPANS_FOLD, !showsSpans)}>${spans ? "Change what varies" : "Choose what varies"}</button></p></div>
      ${showsSpans ? spansEditor(pageForm(page), (answer && "error" in answer && answer.problems) || []) : nothing}
      ${this.search ? progressView(this.done, () => this.#thenRefocus(() => this.#stop())) : nothing}
      <div role="status">${this.#status(answer)}</div>
      ${answer && "kind" in answer ? [answerView(display, answer), this.#actions(answer)] : nothing}
    </section>`;
  }
}

define("aquacost-cheapest", CheapestElement);

export function cheapestView(page: Page): unknown {
  const { plant } = page.workspace;
  if (freeVariables(plant).length === 0) return nothing;
  return html`<aquacost-cheapest .page=${page} .plant=${plant} .display=${page.display} .showsSpans=${page.isOpen(SPANS_FOLD)}></aquacost-cheapest>`;
}
