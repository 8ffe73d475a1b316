import type { Problem } from "../../types/plant.js";
import type { Row } from "../files/grid.js";
import { type Column, cellPlace, columnOf } from "./columns/columns.js";

/** Which cell each path of the plant came from, so that the core's findings can be shown there. */
export class Places extends Map<string, string> {
  /** Paths whose cell has a problem of its own, so that the core's word that they are missing is not needed. */
  readonly reported = new Set<string>();

  constructor(
    private readonly columns: Column[],
    private readonly rows: Row[],
  ) {
    super();
  }

  located(problems: Problem[]): Problem[] {
    return problems
      .filter(({ code, path }) => code !== "missing" || !this.reported.has(path))
      .map((problem) => ({ ...problem, path: this.#placeOf(problem.path) }));
  }

  #placeOf(path: string): string {
    // A list of keys stands in one cell.
    const known = this.get(path) ?? this.get(path.replace(/\[\d+\]$/, ""));
    const [, index, key = ""] = /^equipment\[(\d+)\](?:.*\.(\w+))?/.exec(path) ?? [];
    const row = this.rows[Number(index)];
    if (known || !row) return known ?? path;
    const column = columnOf(this.columns, key);
    return column ? cellPlace(row, column) : `row ${row.number}`;
  }
}
