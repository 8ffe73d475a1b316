import type { FigureKey } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import type { ShownFigure } from "../../components/display.js";
import { figureButton, incompleteNote, plantFigures } from "../../components/figures.js";
import { findings } from "../../components/findings.js";
import { selectField } from "../../components/select.js";
import { tableView } from "../../components/table.js";
import { leadingTo, workingView } from "../../components/working.js";
import type { Page } from "../state/page.js";

const MOST_ITEMS_LISTED = 100;

function contributions(page: Page, figure: FigureKey): TemplateResult {
  const { display } = page;
  const items = (page.workspace.review.result?.equipment ?? []).flatMap((item, index) =>
    item ? [{ item, index }] : [],
  );
  const largest = items
    .sort((a, b) => Math.abs(b.item[figure] ?? 0) - Math.abs(a.item[figure] ?? 0))
    .slice(0, MOST_ITEMS_LISTED);
  const open = (item: number) => (): void => {
    page.showDialog({ kind: "working", item, figure });
    page.focusOn("dialog .close");
  };
  const rows = largest.map(({ item, index }) => [
    item.name,
    figureButton(display, item, figure, open(index)),
    `${display.number((item.shares[figure] ?? Number.NaN) * 100)}%`,
  ]);
  return html`<h3>${items.length > largest.length ? `The ${largest.length} largest items` : "Each item's part"}, which opens to its own equations</h3>
    ${tableView("Each item's part", ["Item", display.figures[figure].label, "Share"], rows)}`;
}

function inletLink(page: Page, index: number): unknown {
  const { id, from } = page.workspace.plant.equipment[index] ?? {};
  const show = (): void => {
    page.showDialog({ kind: "derivation", path: `streams.${id}.inlet`, title: "The water balance" });
    page.focusOn("dialog .close");
  };
  return from === undefined
    ? nothing
    : html`<p><button class="link" @click=${show}>How its inlet is worked out</button></p>`;
}

export function workingOf(page: Page, index: number, figure: ShownFigure): TemplateResult {
  const { display, workspace } = page;
  const { result } = workspace.review;
  const working = display.engine.explain(workspace.plant, { item: index, partial: true });
  const item = working.equipment[index] ?? undefined;
  const accounts = item ? result?.equipment[index] : result?.totals;
  const values: Partial<Record<ShownFigure, number | null>> = (item ? accounts : plantFigures(workspace.review)) ?? {};
  const section = item ?? working.plant;
  const figures = Object.entries(display.figures).filter(([key]) => typeof values[key as ShownFigure] === "number");
  const parts = section.steps.filter(({ key }) => key in (accounts?.itemized ?? {}));
  const isShared = (key: ShownFigure): key is FigureKey =>
    display.engine.schema().figures.some((one) => one.key === key);
  return html`<div class="working-head">
      ${selectField(
        "Figure",
        figures.map(([key, { label }]) => [key, label]),
        figure,
        (key) => page.showDialog({ kind: "working", item: index, figure: key as ShownFigure }),
      )}
      <p class="lead figure">${display.amount(figure, values[figure])}<small>${display.suffix(figure)}</small></p></div>
    ${item ? findings("warning", result?.equipment[index]?.warnings ?? []) : incompleteNote(workspace.review)}
    <div><p class="hint">The working is in the units that the equations are written in.</p>${workingView(display, leadingTo(figure, section, working.plant, working.variables), item)}</div>
    ${item ? inletLink(page, index) : nothing}
    ${
      parts.length > 0
        ? tableView(
            "Itemized",
            ["Itemized by the preset", "Amount"],
            parts.map(({ label, value, unit }) => [label, display.quantity(value, unit, 3)]),
          )
        : nothing
    }
    ${!item && isShared(figure) ? contributions(page, figure) : nothing}`;
}
