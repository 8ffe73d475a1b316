// A row that is the sum of others is a total, whatever it is called and wherever it stands. But 20,000 may well stand
// under two rows of 10,000 by chance, so what else speaks for a total decides whether that is assumed or asked.
import { looseName, rowText } from "../../files/grid.js";
import { type Findings, quoted, rowsNamed } from "../findings.js";
import { grainOf, isHeading, isRounded, type Line, shownSum, wordsOf } from "./lines.js";
import { isSummary, namesMachine, namesMarkup, recurrenceOf, saysTotal } from "./wording.js";

/** The lines that a line adds up. */
interface Match {
  members: Line[];
  /** They reach to the sheet's edge, a heading, a gap or another total. */
  isBlock: boolean;
}

type Verdict = "total" | "ask" | "item";

/** Totals of totals of totals are found in turn. */
const MOST_ROUNDS = 8;

/** "Subtotal, civil works" and "2. CIVIL WORKS" alike. */
const sectionName = (text: string): string =>
  looseName(text.replace(/\b((sub-? ?)?totals?|for|of|costs?|works?|sum)\b/gi, ""));

export class TotalFinder {
  /** Each total, with the lines that it adds up; none where they are not known. */
  readonly totals = new Map<Line, Line[]>();
  /** Lines that the user has called items. */
  readonly items = new Set<Line>();
  readonly #chances = new Map<Line, Line[]>();
  /** Those that only their sums speak for. They count as totals until another total has had its say. */
  readonly #doubts = new Map<Line, Line[]>();
  readonly #markups: Set<Line>;
  readonly #position: Map<Line, number>;
  readonly #named: Set<Line>;
  readonly #summaries: Set<Line>;
  /** A total may pass over these kinds of line. */
  readonly #passedOver: Set<Line>[];
  readonly #credits: number;

  constructor(
    private readonly lines: Line[],
    private readonly amountOf: (line: Line) => number | undefined,
    private readonly findings: Findings,
  ) {
    const where = (test: (line: Line) => boolean): Set<Line> => new Set(lines.filter(test));
    this.#position = new Map(lines.map((line, at) => [line, at]));
    this.#named = where((line) => line.addsRows || saysTotal(wordsOf(line)));
    this.#summaries = where((line) => line.addsRows || isSummary(wordsOf(line)));
    const yearly = where((line) => line.period !== undefined || recurrenceOf(wordsOf(line)) !== undefined);
    const markups = where((line) => line.share !== undefined || namesMarkup(wordsOf(line)));
    this.#markups = markups;
    const kinds = [yearly, markups].filter(({ size }) => size > 0);
    this.#passedOver = [new Set(), ...kinds, ...(kinds.length > 1 ? [new Set([...yearly, ...markups])] : [])];
    this.#credits = lines.reduce((sum, line) => sum - Math.min(0, amountOf(line) ?? 0), 0);
  }

  find(): void {
    for (const line of this.lines.toReversed()) this.#tryOutline(line);
    this.#tryNumberedHeadings();
    this.#trySections();
    for (let round = 0, before = -1; round < MOST_ROUNDS && this.totals.size > before; round++) {
      before = this.totals.size;
      for (const isNamed of [true, false]) {
        const open = this.#open().filter((line) => this.#named.has(line) === isNamed);
        for (const line of open) this.#tryRun(line, -1);
        for (const line of open.toReversed()) this.#tryRun(line, 1);
      }
      this.#trySections();
      if (this.totals.size === before) this.#tryAllOthers();
    }
    for (const [line, members] of this.#doubts)
      this.#settle(line, members, this.#isBorneOut(members) ? "total" : "ask");
    this.#tryRoundedLast();
    const chances = [...this.#chances].filter(([line]) => this.#isOpen(line));
    // A total that nothing adds up to is reason to doubt that they are chance.
    const isUnexplained = this.#open().some((line) => this.#summaries.has(line) && this.#isLikelyTotal(line));
    for (const [line, members] of chances.slice(0, 5)) this.#settle(line, members, isUnexplained ? "ask" : "item");
  }

  /** A total that is not in doubt comes out right by adding these lines, and not the line that sums them. */
  #isBorneOut(members: Line[]): boolean {
    return [...this.totals].some(
      ([total, added]) => !this.#doubts.has(total) && members.every((member) => added.includes(member)),
    );
  }

  /** A total adds it and these lines too, so it is not their total. */
  #isAddedWith(line: Line, members: Line[]): boolean {
    return [...this.totals].some(
      ([total, added]) => this.#named.has(total) && [line, ...members].every((one) => added.includes(one)),
    );
  }

  #amount(line: Line): number {
    return this.amountOf(line) ?? 0;
  }

  #isOpen(line: Line): boolean {
    return this.#amount(line) > 0 && !this.totals.has(line) && !this.items.has(line);
  }

  #open(): Line[] {
    return this.lines.filter((line) => this.#isOpen(line));
  }

  /** Whether it counts towards a total. */
  #isAddend(line: Line): boolean {
    return this.#amount(line) !== 0 && !this.totals.has(line) && (this.items.has(line) || !this.#isLikelyTotal(line));
  }

  /** "Construction cost" is no addend even before its own sum is known; but "Annual O&M cost" may be. */
  #isLikelyTotal(line: Line): boolean {
    return this.#summaries.has(line) && (line.addsRows || /total/i.test(line.label) || !recurrenceOf(line.label));
  }

  #sum(members: Line[]): number {
    return members.reduce((sum, member) => sum + this.#amount(member), 0);
  }

  /** Each addend may have been rounded to a dollar for show, and a total that says it is one to a round sum. */
  #agrees(line: Line, sum: number, count: number, mayRound: boolean): boolean {
    const amount = this.#amount(line);
    return Math.abs(amount - sum) <= Math.min(count / 2, 1e-4 * amount) + 0.005 || (mayRound && isRounded(amount, sum));
  }

  /** 2 is the total of 2.1 and 2.2, above or below them. */
  #tryOutline(line: Line): void {
    const { outline } = line;
    if (outline.length === 0 || !this.#isOpen(line)) return;
    const isUnder = (other: Line | undefined): other is Line =>
      other !== undefined &&
      other.outline.length > outline.length &&
      outline.every((part, at) => part === other.outline[at]);
    const [below = [], above = []] = [1, -1].map((step) => {
      const under: Line[] = [];
      for (let at = (this.#position.get(line) ?? 0) + step; isUnder(this.lines[at]); at += step)
        under.push(this.lines[at] as Line);
      return under;
    });

    const under = below.length > 0 ? below : above;
    if (below.length === 0)
      for (const other of above) if (other.outline.length === outline.length + 1) this.#tryOutline(other);
    const members = under.filter((other) => this.#isAddend(other));
    const [sum, amount] = [this.#sum(members), this.#amount(line)];
    if (members.length === 0 || (line.quantity ?? 1) !== 1) return;
    if (this.#agrees(line, sum, members.length, true)) this.#settle(line, members, "total");
    else if (amount < 2 * sum && sum < 2 * amount) this.#settle(line, members, "ask", true);
  }

  /** Only the headings may be numbered. But "12 inch valve" has a number too, so all of them must add up. */
  #tryNumberedHeadings(): void {
    const numbered = this.#open().filter(({ outline }) => outline.length > 0);
    const matches = new Map<Line, Line[]>();
    for (const line of numbered) {
      const members = this.#runFrom(line, 1, new Set(), false)?.members;
      if ((line.quantity ?? 1) !== 1 || !members?.every(({ outline }) => outline.length === 0)) return;
      matches.set(line, members);
    }
    if (matches.size > 1) for (const [line, members] of matches) this.#settle(line, members, "total");
  }

  /** A summary repeats the sum of a section under that section's name, however far away. */
  #trySections(): void {
    const sections = new Map<string, Set<Line>>();
    const add = (name: string, member: Line): void => {
      if (name) sections.set(name, (sections.get(name) ?? new Set()).add(member));
    };
    let heading = "";
    for (const line of this.lines) {
      if (isHeading(line)) heading = sectionName(wordsOf(line));
      for (const member of this.totals.get(line) ?? []) add(sectionName(wordsOf(line)), member);
      if (this.#isAddend(line)) for (const name of [heading, ...line.remarks.map(sectionName)]) add(name, line);
      else if (this.#amount(line) !== 0) heading = "";
    }
    for (const line of this.#open()) {
      const section = [...(sections.get(sectionName(wordsOf(line))) ?? [])];
      const members = section.filter((other) => other !== line && this.#isAddend(other));
      if (members.length > 0 && this.#agrees(line, this.#sum(members), members.length, true))
        this.#settle(line, members, "total");
    }
  }

  /** The lines next to it, upwards (-1) or downwards (1), that come to its amount. */
  #runFrom(line: Line, step: number, passed: Set<Line>, mayRound: boolean): Match | undefined {
    const members: Line[] = [];
    const most = 1.03 * this.#amount(line) + this.#credits + 1;
    let sum = 0;
    for (let at = (this.#position.get(line) ?? 0) + step; this.lines[at] && sum <= most; at += step) {
      const member = this.lines[at] as Line;
      if (!this.#isAddend(member) || passed.has(member)) continue;
      members.push(member);
      sum += this.#amount(member);
      if (!this.#agrees(line, sum, members.length, mayRound)) continue;
      const next = this.lines[at + step];
      const isBlock =
        !next ||
        !this.#isAddend(next) ||
        (next.quantity === undefined && member.quantity !== undefined) ||
        Math.abs(next.row.number - member.row.number) > 1 ||
        this.#passedOver.some((kind) => kind.has(next) && !kind.has(member));
      if (isBlock || !mayRound) return { members, isBlock };
    }
    return undefined;
  }

  #tryRun(line: Line, step: number): void {
    const isNamed = this.#named.has(line);
    for (const mayRound of isNamed ? [false, true] : [false]) {
      for (const passed of this.#passedOver) {
        const match = this.#isOpen(line) ? this.#runFrom(line, step, passed, mayRound) : undefined;
        // Two machines at one price are the commonest thing in a list.
        if (
          match &&
          (isNamed
            ? step < 0 || match.isBlock
            : match.members.length > 1 || (step > 0 && this.#isBare(line, match.members)))
        )
          this.#judge(line, match);
      }
    }
  }

  /** A grand total may stand anywhere, even amid its rows. */
  #tryAllOthers(): void {
    for (const passed of this.#passedOver) {
      const addends = this.lines.filter((line) => this.#isAddend(line) && !passed.has(line));
      const [all, counted] = [this.#sum(addends), new Set(addends)];
      for (const line of this.#open()) {
        const sum = all - (counted.has(line) ? this.#amount(line) : 0);
        if (!this.#agrees(line, sum, addends.length, this.#named.has(line))) continue;
        const members = addends.filter((other) => other !== line);
        if (members.length > 1) this.#judge(line, { members, isBlock: true });
        if (this.totals.has(line)) return;
      }
    }
  }

  /** A bottom line is often rounded off, whatever it is called. */
  #tryRoundedLast(): void {
    const [last, ...above] = this.lines.filter((line) => this.#isAddend(line)).reverse();
    if (!last || above.length < 2 || !this.#isOpen(last) || (last.quantity ?? 1) !== 1 || namesMachine(last.label))
      return;
    const sum = this.#sum(above);
    const isNear = isRounded(this.#amount(last), sum) && Math.abs(this.#amount(last) / sum - 1) < 0.01;
    if (isNear && !this.#chances.has(last) && !this.#isAddedWith(last, above)) this.#settle(last, above, "ask");
  }

  /** It has only a sum, where they have quantities. */
  #isBare(line: Line, members: Line[]): boolean {
    return (
      line.quantity === undefined && line.price === undefined && members.every(({ quantity }) => quantity !== undefined)
    );
  }

  #judge(line: Line, { members, isBlock }: Match): void {
    const verdict = this.#verdict(line, { members, isBlock });
    if (verdict === "item") this.#chances.set(line, members);
    else if (verdict === "ask" && !this.#named.has(line) && this.findings.given(rowQuestion(line)) === undefined) {
      this.#doubts.set(line, members);
      this.totals.set(line, members);
    } else if (verdict) this.#settle(line, members, verdict);
  }

  /** Undefined where the match is not worth a word. */
  #verdict(line: Line, { members, isBlock }: Match): Verdict | undefined {
    if ((line.quantity ?? 1) !== 1 || line.share !== undefined) return undefined;
    if (this.#named.has(line)) {
      const isPlain = line.addsRows || this.#summaries.has(line) || isBlock;
      return isPlain && (members.length > 1 || /sub-? ?total/i.test(line.label)) ? "total" : "ask";
    }
    if (this.#isAddedWith(line, members)) return undefined;

    if (isBlock && (this.#isBare(line, members) || wordsOf(line) === "") && !namesMarkup(line.label)) return "total";
    // How often a running sum of such round numbers would land on this one.
    const amounts = members.map((member) => this.#amount(member));
    const chance = (grainOf(amounts) * amounts.length) / this.#amount(line);
    const isUnlikely = chance * this.lines.length < 0.25;
    if (namesMachine(line.label)) return isBlock ? (isUnlikely ? "ask" : "item") : isUnlikely ? "item" : undefined;
    const isBuiltUp =
      members.length > 2 && this.#markups.has(members.reduce((a, b) => (a.row.number > b.row.number ? a : b)));
    if (isBlock && !this.#markups.has(line) && (isBuiltUp || chance * this.lines.length < 0.01)) return "total";
    if (isUnlikely || (isBlock && (line.quantity === undefined || chance * this.lines.length < 2))) return "ask";
    if (isBlock) return "item";
    return line.quantity === undefined || chance * this.lines.length < 2 ? "item" : undefined;
  }

  #settle(line: Line, members: Line[], verdict: Verdict, differs = false): void {
    const { row } = line;
    const name = quoted(line.label || rowText(row));
    const rows = rowsNamed(members.map((member) => member.row).sort((a, b) => a.number - b.number));
    const messages: Record<Verdict, string> = {
      total: `${name} adds up ${rows}, so it is taken for a total, and is not read.`,
      item: `${name} is the sum of ${rows}, but that is taken for chance, and it is costed.`,
      ask: differs
        ? `${name} is numbered as the heading of ${rows}, which come to ${shownSum(this.#sum(members))} and not ${shownSum(this.#amount(line))}. Say whether it is a total or an item.`
        : `${name} is ${this.#agrees(line, this.#sum(members), members.length, false) ? "" : "about "}the sum of ${rows}. Say whether it is a total or an item.`,
    };
    if (askTotal(line, messages[verdict], verdict === "ask" ? undefined : verdict, this.findings))
      this.totals.set(line, members);
    else {
      this.totals.delete(line);
      this.items.add(line);
    }
  }
}

const rowQuestion = ({ row }: Pick<Line, "row">): string => `row:${row.number}`;

/** Until it is answered, a row in doubt is left out, so that it raises nothing else. */
export function askTotal({ row }: Line, message: string, assumed: string | undefined, findings: Findings): boolean {
  const answer = findings.ask({
    id: rowQuestion({ row }),
    label: `Row ${row.number} is`,
    choices: { total: "A total of other rows", item: "An item" },
    assumed,
    path: `row ${row.number}`,
    message,
  });
  return answer !== "item";
}
