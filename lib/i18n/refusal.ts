import type { Text } from "./locale";

export interface Problem {
  text: Text;
  /** The form field at fault, if one is. */
  field?: string;
  /** Set where this is only a question: sending the form again with this among its answers goes ahead. */
  answer?: string;
}

/** Input or a state that the portal turns down, in words for the person who sent it. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly problems: readonly Problem[];

  constructor(problem: Text | readonly Problem[], field?: string) {
    const problems = "ja" in problem ? [{ text: problem, field }] : problem;
    super(problems.map((each) => (each.field ? `${each.field}: ${each.text.en}` : each.text.en)).join("\n"));
    this.problems = problems;
  }
}

// By name, since the web bundle can hold several copies of a class.
export const isRefusal = (error: unknown): error is Refusal => error instanceof Error && error.name === "Refusal";

/** The problems whose condition holds. */
export const problemsAmong = (...checks: [isWrong: boolean, field: string, text: Text][]): Problem[] =>
  checks.filter(([isWrong]) => isWrong).map(([, field, text]) => ({ field, text }));

export function refuseIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new Refusal(problems);
}
