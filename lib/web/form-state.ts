/** A form's fields or a page's query. A name that is repeated gives an array. */
export type FormValues = Record<string, string | string[] | undefined>;

export interface FormProblem {
  message: string;
  field?: string;
}

export interface FormState {
  problems: readonly FormProblem[];
  /** What was typed into a refused form. */
  values?: FormValues;
  /** What is unusual about it. Sending `answers` back says that the person has checked all that was asked so far. */
  questions?: { messages: readonly string[]; answers: string };
  /** New with each success. */
  doneId?: string;
  /** What a success shows once, such as a new key. */
  secret?: string;
}

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>;

export function valuesOf(fields: Pick<FormData, "entries">): FormValues {
  const lists = new Map<string, string[]>();
  for (const [name, value] of fields.entries()) {
    if (typeof value !== "string" || name.startsWith("$ACTION")) continue;
    const list = lists.get(name);
    if (list) list.push(value);
    else lists.set(name, [value]);
  }
  return Object.fromEntries([...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]));
}
