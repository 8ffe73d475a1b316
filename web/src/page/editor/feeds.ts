import { type Feed, freshId, outletOf, streamsOf } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { fieldView } from "../../components/field.js";
import type { Form } from "../../components/form.js";
import { withValue } from "../../components/paths.js";
import { lowerFirst } from "../../components/words.js";
import { choiceField, removeButton, textField } from "../controls/fields.js";
import { fold, listed } from "../controls/fold.js";
import { feedName, soluteName } from "../state/names.js";
import type { Page } from "../state/page.js";
import { withoutLostSolutes } from "../state/piping.js";
import { nameField } from "./name-field.js";
import { soluteAdder } from "./solute-adder.js";
import { removeUnused } from "./variables.js";

function flowFields(form: Form, feed: Feed, index: number): TemplateResult {
  const { plant, display } = form;
  const path = ["feeds", index];
  const { flow, delivers, ...rest } = feed;
  const size = delivers?.flow ?? flow ?? "";
  const streams = streamsOf(display.engine, plant).filter(({ kind }) => kind !== "feed");
  const canDeliver = delivers !== undefined || (plant.feeds?.length === 1 && streams.length > 0);
  const field = { ...display.engine.schema().fields.flow, label: delivers ? "Flow delivered" : "Feed flow", help: "" };
  return html`${fieldView(form, field, delivers ? [...path, "delivers", "flow"] : [...path, "flow"], { startUnit: display.flowUnit })}
    ${
      canDeliver
        ? choiceField(form, [...path, "delivers", "stream"], {
            label: "Flow measured at",
            options: [["", "The feed itself"], ...streams.map(({ name, label }) => [name, label] as const)],
            chosen: delivers ? (outletOf(plant, delivers.stream)?.name ?? String(delivers.stream)) : "",
            choose: (stream) =>
              form.set(path, stream ? { ...rest, delivers: { stream, flow: size } } : { ...rest, flow: size }),
            help: delivers
              ? "The feed is as large as it takes to deliver that."
              : "Choose the product to rate the plant by it.",
          })
        : nothing
    }`;
}

function soluteFields(page: Page, form: Form, feed: Feed, index: number): TemplateResult {
  const path = ["feeds", index, "solutes"];
  const names = Object.keys(feed.solutes ?? {});
  const { concentration } = form.display.engine.schema().fields;
  const add = (name: string): void => {
    if (!names.includes(name)) form.set([...path, name], "");
    page.reveal(`feeds[${index}].solutes.${name}`);
  };

  const view = (name: string): TemplateResult => {
    const label = soluteName(name);
    const remove = (): void => {
      page.workspace.replace(withoutLostSolutes(form.plant, withValue(form.plant, [...path, name], undefined)));
      page.focusOn(`#new-solute-${index}`);
    };
    const action = removeButton(lowerFirst(label), remove);
    return fieldView(form, { ...concentration, label, help: "" }, [...path, name], { staysEmpty: true, action });
  };
  return html`<div class="fields">${names.map(view)}</div>
    ${soluteAdder(`new-solute-${index}`, names, add)}`;
}

function feedEditor(page: Page, form: Form, feed: Feed, index: number): TemplateResult {
  const name = feedName(feed);
  const remove = (): void =>
    removeUnused(page, feed.id, name, () => {
      page.workspace.replace(withoutLostSolutes(form.plant, withValue(form.plant, ["feeds", index], undefined)));
      page.focusOn("#add-feed");
    });
  return html`<div class="inset stack" role="group" aria-label=${name} data-place="feeds[${index}]">
    <div class="fields inputs">${flowFields(form, feed, index)}</div>
    ${soluteFields(page, form, feed, index)}
    <div class="fields about">${textField(form, "Feed name", ["feeds", index, "name"], "Feed")}
      ${typeof feed.id === "string" ? nameField(page, feed.id, "Name in formulas", `feed-id-${index}`) : nothing}
      <p class="row-end">${removeButton(lowerFirst(name), remove)}</p></div>
  </div>`;
}

export function feedsView(page: Page, form: Form): TemplateResult {
  const { plant, display } = form;
  const feeds = plant.feeds ?? [];
  const add = (): void => {
    const name = feeds.length === 0 ? "Raw water" : `Feed ${feeds.length + 1}`;
    form.set(["feeds"], [...feeds, { id: freshId(plant, name), name, flow: "" }]);
    page.select({ kind: "feed", index: feeds.length });
  };
  const gistOf = (feed: Feed): string => {
    const flow = page.workspace.review.result?.streams[feed.id]?.flow;
    return `${feedName(feed)}${flow === undefined ? "" : `, ${display.workedOut({ value: flow, unit: "m3/day" })}`}`;
  };
  return fold(
    page,
    { name: "feeds", title: "Feed water", gist: guard([page.revision], () => listed(...feeds.map(gistOf)) || "none") },
    () => html`${feeds.length === 0 ? html`<p class="hint">With a feed, equipment can be piped together and sized by the water that reaches it.</p>` : nothing}
      ${feeds.map((feed, index) => feedEditor(page, form, feed, index))}
      <p><button id="add-feed" class="button" @click=${add}>Add a feed</button></p>`,
  );
}
