import { refusal } from "../../engine/error.js";
import { findAnyHeader, findHeader, likeliestHeader } from "../files/find-header.js";
import { type Grid, looseName } from "../files/grid.js";
import { type Findings, quoted, refusalNeeding } from "./findings.js";

const namesOf = (grids: Grid[]): string => grids.map(({ sheet }) => quoted(sheet)).join(", ");

/** The sheets that could be the list, in groups from the likeliest down. A hidden one never comes ahead of a visible one. */
export function likelyLists(grids: Grid[]): Grid[][] {
  const rest = new Set(grids);
  return [false, true]
    .flatMap((hidden) =>
      [findHeader, findAnyHeader, likeliestHeader].map((headerOf) =>
        [...rest].filter((grid) => Boolean(grid.hidden) === hidden && headerOf(grid.rows) >= 0 && rest.delete(grid)),
      ),
    )
    .filter(({ length }) => length > 0);
}

/** The sheets to offer a choice of. */
export function offeredLists(groups: Grid[][]): Grid[] {
  const [likeliest = [], ...others] = groups;
  return [...likeliest, ...others.flat().filter(({ rows, exported }) => !exported && findAnyHeader(rows) >= 0)];
}

export function chooseList(groups: Grid[][], wanted: string | undefined, findings: Findings): Grid {
  const [likeliest] = groups;
  if (!likeliest)
    throw refusal(
      "bad_file",
      'No header row was found. A list needs a column headed "method", and one for each input.',
    );
  const named = (test: (sheet: string) => boolean): Grid[] =>
    groups.flat().filter(({ sheet }) => sheet === "" || test(sheet));
  const exact = named((sheet) => sheet === wanted);
  const fitting =
    wanted === undefined
      ? likeliest
      : exact.length > 0
        ? exact
        : named((sheet) => looseName(sheet) === looseName(wanted));
  const [grid] = fitting;
  if (fitting.length > 1)
    throw refusalNeeding("sheet", "ambiguous", `Several sheets hold a list: ${namesOf(fitting)}. Choose one.`, "sheet");
  if (!grid)
    throw refusalNeeding(
      "sheet",
      "missing",
      `No list is on a sheet named "${wanted}". There is one on ${namesOf(likeliest)}.`,
      "sheet",
    );

  if (grid.hidden) findings.notice(`sheet ${grid.sheet}`, "This sheet is hidden, and is read all the same.");
  if (grid.unread?.length) findings.notice(`sheet ${grid.sheet}`, `Its ${grid.unread.join(" and ")} are not read.`);
  const passed = groups.flat().filter((other) => other !== grid && (!other.exported || findHeader(other.rows) >= 0));
  const described = passed.map(({ sheet, hidden }) => quoted(sheet) + (hidden ? " (hidden)" : ""));
  if (wanted === undefined && passed.length > 0)
    findings.notice(
      "sheet",
      `The list is read from ${quoted(grid.sheet)}, and nothing from ${described.join(", ")}.`,
      "sheet",
      { needs: "sheet" },
    );
  return grid;
}
