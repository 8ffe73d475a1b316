import { type Amount, drawsOf, outletOf, type Plant, type Section, streamsOf } from "aquacost";
import { html, type TemplateResult } from "lit";
import { parsePath } from "../../components/paths.js";
import { selectField } from "../../components/select.js";
import { restingOn, workingView } from "../../components/working.js";
import { itemName, soluteName } from "../state/names.js";
import type { Dialog, Page } from "../state/page.js";
import { soluteNames } from "../state/piping.js";

type Derivation = Extract<Dialog, { kind: "derivation" }>;

function shown({ display }: Page, section: Section): TemplateResult {
  return section.steps.length + section.values.length === 0
    ? html`<p class="empty">There is nothing to work out until the plant's problems are mended.</p>`
    : html`<div><p class="hint">The working is in the units that the equations are written in.</p>${workingView(display, section)}</div>`;
}

/** A stream and those that lead to it without mixing. One that passes unchanged has no steps of its own. */
function upstreamOf(plant: Plant, stream: string, found: string[] = []): string[] {
  if (found.includes(stream)) return found;
  const [id, port] = stream.split(".");
  const [draw, other] = drawsOf(plant.equipment.find((item) => item.id === id) ?? {});
  const before = port === "inlet" ? !other && outletOf(plant, draw?.stream)?.name : port && `${id}.inlet`;
  return before ? upstreamOf(plant, before, [...found, stream]) : [...found, stream];
}

function ofStream(page: Page, dialog: Derivation): TemplateResult {
  const { engine } = page.display;
  const { plant, review } = page.workspace;
  const inlets = plant.equipment.map((item) => ({ name: `${item.id}.inlet`, label: `${itemName(page, item)}, inlet` }));
  const labels = new Map([...streamsOf(engine, plant), ...inlets].map(({ name, label }) => [name, label]));
  const names = Object.keys(review.result?.streams ?? {});
  const name = dialog.path.slice("streams.".length) || (names[0] ?? "");
  const { streams, variables } = engine.explain(plant, { item: -1, partial: true });
  const terms = [...streams.steps, ...streams.values];
  const wanted = ["flow", ...soluteNames(page)].flatMap((part) =>
    upstreamOf(plant, name)
      .flatMap((one) => terms.find(({ symbol }) => symbol === `${one}.${part}`) ?? [])
      .slice(0, 1),
  );
  const { flow = Number.NaN, solutes = {} } = review.result?.streams[name] ?? {};
  const amounts: [string, Amount][] = [
    ["Flow", { value: flow, unit: "m3/day" }],
    ...Object.entries(solutes).map(([key, value]): [string, Amount] => [soluteName(key), { value, unit: "mg/L" }]),
  ];
  return html`${selectField(
    "Stream",
    names.map((one) => [one, labels.get(one) ?? one]),
    name,
    (one) => page.showDialog({ ...dialog, path: `streams.${one}` }),
  )}<dl class="figures">${amounts.map(([label, amount]) => html`<div><dt>${label}</dt><dd>${page.display.workedOut(amount)}</dd></div>`)}</dl>
  ${shown(
    page,
    restingOn(
      wanted.map(({ id }) => id),
      [streams, variables],
    ),
  )}`;
}

/** The working of a stream, of a field that a formula or a stream fills, or of a figure of the financing. */
export function derivationOf(page: Page, dialog: Derivation): TemplateResult {
  const [section, index] = parsePath(dialog.path);
  if (section === "streams") return ofStream(page, dialog);
  const item = section === "equipment" ? (index as number) : -1;
  const { equipment, plant, variables, streams } = page.display.engine.explain(page.workspace.plant, {
    item,
    partial: true,
  });
  const sections = [equipment[item] ?? plant, plant, variables, streams];
  const steps = sections.flatMap((one) => one.steps);
  const step =
    steps.find(({ works_out }) => works_out === dialog.path) ??
    steps.find(({ key }) => section === "financing" && key === index);
  return shown(page, restingOn([step?.id], sections));
}
