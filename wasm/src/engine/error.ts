import type { Problem, ProblemCode } from "../types/plant.js";

export function describeProblem({ path, message }: Problem): string {
  return path ? `${path}: ${message}` : message;
}

/** Bad input. `problems` lists everything that is wrong with it. */
export class AquacostError extends Error {
  override readonly name = "AquacostError";
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const shown = problems.slice(0, 10).map(describeProblem);
    if (problems.length > shown.length) shown.push(`… and ${problems.length - shown.length} more.`);
    super(shown.join("\n"));
    this.problems = problems;
  }
}

export function refusal(code: ProblemCode, message: string, path = ""): AquacostError {
  return new AquacostError([{ code, path, message }]);
}
