import type { Engine, PartialResult, Problem } from "aquacost";
import { html, nothing, type TemplateResult } from "lit";
import { parsePath } from "../../components/paths.js";
import { inAList } from "../../components/words.js";
import { limitsOf } from "../state/limits.js";
import { asManyAs, type Medium } from "./paper.js";

const MOST_OMISSIONS = 6;
const MOST_WARNINGS = 8;
/** These stand elsewhere in the report. */
const SAID: Problem["code"][] = ["not_met", "unlike_built", "not_included"];

/** Each message once, after the names of the items that have it. */
function gathered({ equipment }: PartialResult, warnings: Problem[]): string[] {
  const names = new Map<string, Set<string>>();
  for (const { path, message } of warnings) {
    const [section, index] = parsePath(path);
    const name = section === "equipment" ? equipment[index as number]?.name : undefined;
    names.set(message, new Set([...(names.get(message) ?? []), ...(name ? [name] : [])]));
  }
  return [...names].map(([message, items]) => {
    const listed = items.size > 4 ? [...[...items].slice(0, 3), `${items.size - 3} other items`] : items;
    return items.size > 0 ? `${inAList(listed)}: ${message}` : message;
  });
}

export function exclusions(engine: Engine, result: PartialResult, medium: Medium): TemplateResult {
  const { excluded, warnings } = result;
  const left = gathered(
    result,
    warnings.filter(({ code }) => code === "not_included"),
  );
  const looksWrong = ({ code }: Problem): number => Number(code === "implausible");
  // A variable that no formula uses is for the author to tidy, and nothing to a reader.
  const isUntidiness = ({ code, path }: Problem): boolean =>
    code === "unused" && ["variables", "form"].includes(String(parsePath(path)[0]));
  const others = warnings
    .filter((warning) => !SAID.includes(warning.code) && !isUntidiness(warning))
    .sort((a, b) => looksWrong(b) - looksWrong(a));
  const [omissions, moreOmissions] = asManyAs(
    MOST_OMISSIONS,
    "omission",
    [...left, ...limitsOf(engine, result)],
    medium,
  );
  const [shown, moreWarnings] = asManyAs(MOST_WARNINGS, "warning", gathered(result, others), medium);
  const bullets = (texts: string[], kind = ""): unknown =>
    texts.length > 0 ? html`<ul class="bullets ${kind}">${texts.map((text) => html`<li>${text}</li>`)}</ul>` : nothing;
  const always = "Any works that are not among the items or the mark-ups";
  return html`${bullets([...excluded.map(({ label }) => label), always], "two-columns")}${bullets(omissions)}${moreOmissions}
    ${shown.length > 0 ? html`<h3>Warnings</h3>${bullets(shown, "warnings")}${moreWarnings}` : nothing}`;
}
