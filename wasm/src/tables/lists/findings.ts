import { AquacostError } from "../../engine/error.js";
import type { Facts, Problem, ProblemCode } from "../../types/plant.js";

/** Something that a file leaves open, and that `TableOptions.answers` settles. */
export interface Question {
  id: string;
  label: string;
  choices: { value: string; label: string }[];
  /** The one given, or else the one assumed. Without either, the question is among the problems. */
  answer: string | undefined;
  /** The choices are all the methods, the likeliest first, and too many to list. */
  open?: boolean;
}

/** What a program needs to offer a way out of a finding, without reading its words. */
export interface FindingFacts extends Facts {
  /** The list's own row and column, which `cells`, `columns` and `ignore_rows` can correct. */
  row?: number;
  column?: string;
  /** What would settle it: `decimal`, `sheet`, `method_column` or `exchange_rate`. */
  needs?: string;
}

/** A problem or a notice, with the id of the question that settles it, if one does. */
export interface Finding extends Problem {
  question?: string;
  facts?: FindingFacts;
}

/** A problem that ends the reading, and what would settle it. */
export function refusalNeeding(needs: string, code: ProblemCode, message: string, path = ""): AquacostError {
  const finding: Finding = { code, path, message, facts: { needs } };
  return new AquacostError([finding]);
}

/** With the row and the column that its path names among its facts. */
export function withPlace(finding: Finding): Finding {
  const [, row, column] = /^(?:row (\d+)(?:, )?)?(?:column ([A-Z]+))?/.exec(finding.path) ?? [];
  if (!row && !column) return finding;
  return { ...finding, facts: { ...finding.facts, ...(row && { row: Number(row) }), ...(column && { column }) } };
}

interface Asking {
  id: string;
  label: string;
  choices: Record<string, string>;
  path: string;
  message: string;
  /** With an answer to assume, the message is a notice; without, a problem. */
  assumed?: string | undefined;
  code?: ProblemCode;
  open?: boolean;
}

/** All that the reading of one file has to say. */
export class Findings {
  readonly problems: Finding[] = [];
  readonly notices: Finding[] = [];
  readonly #questions = new Map<string, Question>();
  readonly #answers: Map<string, string>;
  readonly #said = new Set<string>();

  constructor(answers: Record<string, string> = {}) {
    this.#answers = new Map(Object.entries(answers).map(([id, answer]) => [id.toLowerCase(), answer]));
  }

  get questions(): Question[] {
    return [...this.#questions.values()];
  }

  problem(code: ProblemCode, path: string, message: string, facts?: FindingFacts): void {
    this.problems.push({ code, path, message, ...(facts && { facts }) });
  }

  /** Of several notices with one `topic`, only the first is kept. */
  notice(path: string, message: string, topic?: string, facts?: FindingFacts): void {
    if (topic !== undefined && this.#said.has(topic)) return;
    if (topic !== undefined) this.#said.add(topic);
    this.notices.push({ code: "assumed", path, message, ...(facts && { facts }) });
  }

  /** Puts the notices from this position on in the order of their rows. */
  sortNotices(from: number): void {
    const rowOf = (notice: Finding): number => withPlace(notice).facts?.row ?? 0;
    this.notices.push(...this.notices.splice(from).sort((a, b) => rowOf(a) - rowOf(b)));
  }

  /** What the user has answered, whether or not the question has been put. */
  given(id: string): string | undefined {
    return this.#answers.get(id.toLowerCase());
  }

  /** The answer. A question is put once, at the first place that raises it. */
  ask({ id, label, choices, path, message, assumed, code = "ambiguous", open }: Asking): string | undefined {
    const asked = this.#questions.get(id);
    if (asked) return asked.answer;
    const given = this.given(id);
    const answer = given === undefined ? assumed : Object.hasOwn(choices, given) ? given : undefined;
    const listed = Object.entries(choices).map(([value, text]) => ({ value, label: text }));
    this.#questions.set(id, { id, label, choices: listed, answer, ...(open && { open }) });
    if (answer === undefined) {
      const wrong = given === undefined ? "" : `"${given}" is not one of the answers. `;
      this.problems.push({ code, path, message: wrong + message, question: id });
    } else if (given === undefined) this.notices.push({ code: "assumed", path, message, question: id });
    return answer;
  }
}

/** "row 4", or "rows 4, 7 and 9": a few, and then how many more. */
export function rowsNamed(rows: readonly { number: number }[]): string {
  const numbers = rows.slice(0, 12).map(({ number }) => String(number));
  const last = rows.length > numbers.length ? `${rows.length - numbers.length} more` : numbers.pop();
  return numbers.length > 0 ? `rows ${numbers.join(", ")} and ${last}` : `row ${last}`;
}

/** A file's own words, short enough for a message. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return `"${line.length > 80 ? `${line.slice(0, 79)}…` : line}"`;
}
