import type { Markup } from "../../../types/plant.js";
import { type Findings, quoted } from "../findings.js";
import { isRounded, type Line, shownSum, wordsOf } from "./lines.js";
import { namesMarkup, shareIn } from "./wording.js";

type Base = NonNullable<Markup["of"]>;

/** A row that is a share of the others. */
export interface MarkupRow {
  line: Line;
  markup: Markup;
}

const BASES: Record<Base, string> = { installed: "the items", subtotal: "the items and the mark-ups above" };
const percent = (share: number, digits = 12): string => `${Number((100 * share).toPrecision(digits))} %`;

function statedShare(line: Line): number | undefined {
  const { quantity, share, label, measure } = line;
  const isFraction = quantity !== undefined && quantity < 1 && measure === "" && namesMarkup(label);
  return share ?? (isFraction ? quantity : shareIn(label));
}

/** Whether it may be one. "Hypochlorite tank, 12.5 %" may, until its sum shows that it is not. */
export function mayBeMarkup(line: Line): boolean {
  if (line.unreadable || (line.quantity ?? 1) > 1) return false;
  return statedShare(line) !== undefined || (namesMarkup(wordsOf(line)) && line.amount !== undefined);
}

/** Reads a sheet's mark-ups from the top down, since each may be a share of those above. */
export class MarkupReader {
  readonly rows: MarkupRow[] = [];
  /** Lines with no sum that the user has had left out, or has yet to speak for. */
  readonly leftOut = new Set<Line>();
  #installed = 0;
  #added = 0;
  #capital: Line[] = [];

  constructor(
    private readonly totals: Line[],
    private readonly findings: Findings,
    /** The user has given mark-ups, and those replace the file's own. */
    private readonly areReplaced: boolean,
  ) {}

  /** `capital` is every line that is neither a total nor a running cost. */
  read(capital: Line[]): void {
    this.#capital = capital;
    const candidates = new Set(capital.filter(mayBeMarkup));
    const items = capital.filter((line) => !candidates.has(line));
    const lastItem = items.at(-1)?.row.number ?? 0;
    const sum = (lines: Line[]): number => lines.reduce((all, { amount = 0 }) => all + amount, 0);
    // Each line that turns out to be an item changes what the others are shares of.
    const fixed: Line[] = [];
    for (const line of candidates) {
      this.#installed = sum(items) + sum(fixed);
      const share = this.#shareOf(line);
      if (share === undefined) fixed.push(line);
      else this.#added += line.amount ?? share * this.#installed;
    }
    this.#installed = sum(items) + sum(fixed);
    this.#added = 0;
    for (const line of candidates) {
      if (fixed.includes(line)) continue;
      const markup = line.amount === undefined ? this.#byShare(line, lastItem) : this.#byAmount(line, line.amount);
      if (!markup) continue;
      const { share, of } = markup;
      this.#added += share * this.#base(of);
      this.rows.push({ line, markup: { name: line.label, share: percent(share), ...(of === "subtotal" && { of }) } });
    }
  }

  #base(of: Base): number {
    return this.#installed + (of === "subtotal" ? this.#added : 0);
  }

  #fittingBase(amount: number, share: number): Base | undefined {
    const bases = (["installed", "subtotal"] as const).filter((of) => isRounded(amount, share * this.#base(of)));
    return bases.sort((a, b) => Math.abs(share * this.#base(a) - amount) - Math.abs(share * this.#base(b) - amount))[0];
  }

  /** The round share, such as 25 % or 7.5 %, that a sum is of the rows or of a subtotal. */
  #roundShare(amount: number): number | undefined {
    const bases = [this.#base("installed"), this.#base("subtotal"), ...this.#subtotals()];
    return bases
      .map((base) => ({ base, share: Math.round((200 * amount) / base) / 200 }))
      .find(({ base, share }) => share > 0 && share <= 1 && Math.abs(share * base - amount) <= 1)?.share;
  }

  #subtotals(): number[] {
    return this.totals.flatMap(({ amount = 0 }) => (amount >= this.#installed ? amount : []));
  }

  /** What the rows above a line come to, with none, some or all of the mark-ups that stand right above it. */
  #sumsAbove(line: Line): number[] {
    const above = this.#capital.slice(0, this.#capital.indexOf(line));
    let sum = 0;
    const sums = above.map(({ amount = 0 }) => {
      sum += amount;
      return sum;
    });
    return sums.slice(
      Math.max(
        0,
        above.findLastIndex((other) => !mayBeMarkup(other)),
      ),
    );
  }

  /** The share that the line stands for; undefined if it is an item after all, or a sum that follows nothing. */
  #shareOf(line: Line): number | undefined {
    const { amount, price, row, label } = line;
    const stated = statedShare(line);
    if (amount === undefined) return stated;
    if (this.#installed <= 0 || amount <= 0 || this.areReplaced) return this.#asSum(line);
    if (stated === undefined) return this.#roundShare(amount);
    const fits = (base: number): boolean => isRounded(amount, stated * base);
    if (this.#fittingBase(amount, stated) || this.#subtotals().some(fits)) return stated;
    // Rows that follow it, such as land, may bear no mark-up. Its sum is kept, as a smaller share of all.
    const isExact = (base: number): boolean => base > this.#installed / 2 && Math.abs(stated * base - amount) <= 1;
    if (namesMarkup(label) && this.#sumsAbove(line).some(isExact)) return stated;
    const isOfPart = [price ?? 0, ...this.totals.map((total) => total.amount ?? 0)].some(fits);
    if (!isOfPart && (line.share !== undefined || namesMarkup(label)))
      this.findings.notice(
        `row ${row.number}`,
        `${percent(stated)} of the items is ${shownSum(stated * this.#installed)}, but this row has ${shownSum(amount)}. That sum is costed, as an item.`,
      );
    else if (isOfPart)
      this.findings.notice(`row ${row.number}`, "This is a share of only some rows, so its sum is costed as an item.");
    return undefined;
  }

  #asSum(line: Line): undefined {
    if (this.areReplaced && (line.share !== undefined || namesMarkup(wordsOf(line))))
      this.findings.notice(
        `row ${line.row.number}`,
        "This row is costed as an item, and your own mark-ups come on top of it.",
      );
    return undefined;
  }

  /** The sheet's own sum is kept to the dollar, even where it was rounded off. */
  #byAmount(line: Line, amount: number): { share: number; of: Base } | undefined {
    const meant = statedShare(line) ?? this.#roundShare(amount) ?? 0;
    const of = this.#fittingBase(amount, meant) ?? "installed";
    const share = Math.abs(meant * this.#base(of) - amount) <= 1 ? meant : amount / this.#base(of);
    const answer = this.findings.ask({
      id: `markup:${line.row.number}`,
      label: `Row ${line.row.number} is`,
      choices: { markup: "A mark-up, which follows the items", item: "An item of that sum" },
      assumed: "markup",
      path: `row ${line.row.number}`,
      message: `${quoted(line.label)} is read as a mark-up of ${percent(share, 3)} on ${BASES[of]}${share === meant ? "" : ", which keeps its sum"}.`,
    });
    if (answer === "markup") return { share, of };
    this.#installed += amount;
    return undefined;
  }

  #byShare(line: Line, lastItem: number): { share: number; of: Base } | undefined {
    const { number } = line.row;
    const share = statedShare(line) ?? 0;
    this.leftOut.add(line);
    if (this.areReplaced) {
      this.findings.notice(
        `row ${number}`,
        `${quoted(line.label)} is not read, as your own mark-ups replace the sheet's.`,
      );
      return undefined;
    }
    const above = this.rows.at(-1)?.line.row.number;
    const followsSubtotal = this.totals.some(({ row }) => row.number > (above ?? 0) && row.number < number);
    const isPlain = number > lastItem && (line.share !== undefined || namesMarkup(line.label));
    const assumed = !isPlain ? undefined : above === undefined ? "installed" : followsSubtotal ? "subtotal" : undefined;
    const answer = this.findings.ask({
      id: `markup:${number}`,
      label: `Row ${number} is ${percent(share)} of`,
      choices: {
        installed: "All the items",
        ...(above !== undefined && { subtotal: "The items and the mark-ups above" }),
        nothing: "Nothing: leave it out",
      },
      assumed,
      path: `row ${number}`,
      message: assumed
        ? `${quoted(line.label)} is read as a mark-up of ${percent(share)} on ${BASES[assumed]}.`
        : `${quoted(line.label)} gives ${percent(share)} and no sum. Say what that is a share of.`,
    });
    return answer === "installed" || answer === "subtotal" ? { share, of: answer } : undefined;
  }
}
