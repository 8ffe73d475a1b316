import { type Draw, drawsOf, type Item, type Method, outletOf, streamsOf } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { fieldView } from "../../components/field.js";
import { Form } from "../../components/form.js";
import { type Path, withValue } from "../../components/paths.js";
import { choiceField, removeButton } from "../controls/fields.js";
import { fold } from "../controls/fold.js";
import { itemFold } from "../controls/places.js";
import { soluteName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { soluteNames, withDraws } from "../state/piping.js";
import { nameField } from "./name-field.js";

const written = (draws: ReturnType<typeof drawsOf>): Draw[] =>
  draws.map((draw) => (draw.fraction === undefined ? draw.stream : draw));

function drawRows(page: Page, outer: Form, index: number): TemplateResult {
  const { plant, display } = outer;
  const item = plant.equipment[index] as Item;
  const draws = drawsOf(item);
  const from = ["equipment", index, "from"];
  const isList = Array.isArray(item.from);
  const streams = streamsOf(display.engine, plant).filter(({ owner }) => owner !== item.id);
  const options = streams.map(({ name, label }) => [name, label] as const);
  const redraw = (next: typeof draws): void => page.workspace.replace(withDraws(page, index, written(next)));
  // A share is edited as if every draw were written out, and is stored in the shortest way.
  const setShare = (path: Path, value: unknown, typedIn?: Path): void => {
    const next = written(withValue(draws, isList ? path.slice(from.length) : [0, ...path.slice(from.length)], value));
    page.workspace.set(from, isList ? next : next[0], typedIn);
  };
  const spelled = withValue(plant, from, isList ? draws : draws[0]);
  const form = new Form(display, spelled, page.workspace.brief.problems, setShare, true, outer.extras);
  const row = (draw: (typeof draws)[number] | undefined, at: number): TemplateResult => {
    const path = isList ? [...from, at] : from;
    const share = { ...display.engine.schema().fields.fraction, label: "Share of that stream", default: 1, help: "" };
    return html`<div class="fields row draw" role="group" aria-label="Inlet ${at + 1}">
      ${choiceField(outer, path, {
        label: at === 0 ? "Fed from" : "And from",
        options: at === 0 && draws.length < 2 ? [["", "Nothing: sized on its own"], ...options] : options,
        chosen: draw ? (outletOf(plant, draw.stream)?.name ?? String(draw.stream)) : "",
        choose: (stream) => redraw(stream ? draws.toSpliced(at, 1, { ...draw, stream }) : []),
      })}
      ${draw ? fieldView(form, share, [...path, "fraction"]) : nothing}
      ${draws.length > 1 ? html`<p class="row-end">${removeButton(`inlet ${at + 1}`, () => redraw(draws.toSpliced(at, 1)))}</p>` : nothing}
    </div>`;
  };
  const add = (): void => {
    redraw([...draws, { stream: "" }]);
    page.reveal(`equipment[${index}].from[${draws.length}]`);
  };
  return html`${draws.length === 0 ? row(undefined, 0) : draws.map(row)}
    ${draws.length > 0 ? html`<p><button class="link" @click=${add}>Mix in another stream</button></p>` : nothing}`;
}

function splitFields(page: Page, form: Form, index: number, method: Method): unknown {
  const item = form.plant.equipment[index] as Item;
  const path = ["equipment", index];
  const { recovery, solids, removal } = form.display.engine.schema().fields;
  const splits = method.outlets === "splits" && !method.parts_itself;
  const solutes =
    method.outlets === "none" ? [] : soluteNames(page).filter((name) => !method.own_solutes.includes(name));
  const removalField = (solute: string): TemplateResult => {
    const usual = item.removal?.others === undefined ? (method.removal[solute] ?? method.removal.others) : undefined;
    const label = `${solute === "others" ? "Other solutes" : soluteName(solute)} removed`;
    const help =
      usual === undefined && splits && item.removal?.[solute] === undefined && item.removal?.others === undefined
        ? "Left empty, it follows the water."
        : "";
    return fieldView(form, { ...removal, label, default: usual ?? null, help }, [...path, "removal", solute]);
  };
  return html`<div class="fields">
    ${!method.needs_recovery && (item.recovery !== undefined || (splits && item.solids === undefined)) ? fieldView(form, { ...recovery, default: method.recovery }, [...path, "recovery"]) : nothing}
    ${item.solids !== undefined || (splits && item.recovery === undefined && solutes.includes("tss")) ? fieldView(form, solids, [...path, "solids"], { optional: true }) : nothing}
    ${[...new Set([...solutes, ...Object.keys(item.removal ?? {})])].map(removalField)}
  </div>`;
}

/** What an item draws on, and how it divides the water and what is in it. */
export function streamsView(page: Page, form: Form, index: number, method: Method): unknown {
  const { plant, display } = form;
  const item = plant.equipment[index] as Item;
  const isPiped = item.from !== undefined;
  const hasShares = [method.needs_recovery ? undefined : item.recovery, item.removal, item.solids].some(
    (share) => share !== undefined,
  );
  if (!isPiped && !hasShares && !(plant.feeds?.length && method.on_streams)) return nothing;
  const sources = (): string => {
    const streams = streamsOf(display.engine, plant);
    const labelOf = (stream: string): string =>
      streams.find(({ name }) => name === outletOf(plant, stream)?.name)?.label ?? "?";
    return `from ${drawsOf(item)
      .map(({ stream }) => labelOf(stream))
      .join(" and ")}`;
  };
  const key = page.workspace.keyOf(item);
  return fold(
    page,
    {
      name: itemFold(key, "streams"),
      title: "Streams",
      gist: isPiped ? guard([page.revision], sources) : "not connected",
      initially: !isPiped,
    },
    () => html`${drawRows(page, form, index)}${isPiped || hasShares ? splitFields(page, form, index, method) : nothing}
      ${typeof item.id === "string" ? html`<div class="fields">${nameField(page, item.id, "Name in formulas", `item-id-${key}`, `As in = ${item.id}.inlet.flow`)}</div>` : nothing}`,
  );
}
