import { createHash, randomUUID } from "node:crypto";
import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import type { Text } from "@/lib/i18n/locale";
import { isRefusal } from "@/lib/i18n/refusal";
import type { Visit } from "@/lib/platform/accounts/visit";
import { setFlash } from "./flash";
import { valuesOf, type FormAction, type FormValues } from "./form-state";
import { answerDenial, signedInVisit } from "./guard";
import { currentLocale } from "./locale";
import { requireFormsOwnUser } from "./other-company";
import { currentVisit } from "./visit";

type UseCase<Result> = (context: Visit, input: FormValues) => Promise<Result>;
type FromResult<Result, Value> = Value | ((result: Result, input: FormValues) => Value | undefined);

interface Outcome<Result> {
  /** Shown at the top of the page that follows. */
  success?: FromResult<Result, Text>;
  /** Without it, the same page is shown afresh. */
  redirect?: FromResult<Result, string>;
  /** A secret that the form shows once, and that no cookie or address may carry. */
  secret?: (result: Result) => string;
}

const withoutSecrets = (input: FormValues): FormValues =>
  Object.fromEntries(Object.entries(input).filter(([name]) => !/password/i.test(name)));

function digestOf(input: FormValues): string {
  const typed = Object.entries(withoutSecrets(input)).filter(([name]) => name !== "idempotencyKey");
  return createHash("sha256").update(JSON.stringify(typed.sort())).digest("hex");
}

function action<Result>(admit: () => Promise<Visit>, useCase: UseCase<Result>, outcome: Outcome<Result>): FormAction {
  return async (_previous, form) => {
    const visit = await admit();
    const { formOpenedAt, formAnswers = "", ...input } = form instanceof FormData ? valuesOf(form) : {};
    const answers = String(formAnswers).split(",").filter(Boolean);
    const openedAt = z.coerce.date().safeParse(formOpenedAt).data;
    const context = { ...visit, form: { digest: digestOf(input), openedAt, answers } };
    let result: Result;
    try {
      result = await useCase(context, input);
    } catch (error) {
      if (!isRefusal(error)) return answerDenial(error);
      const locale = await currentLocale();
      const problems = error.problems.map(({ text, field }) => ({ message: text[locale], field }));
      const asked = error.problems.flatMap(({ answer }) => answer ?? []);
      const values = withoutSecrets(input);
      if (asked.length === 0) return { problems, values };
      const questions = { messages: problems.map(({ message }) => message), answers: [...answers, ...asked].join() };
      return { problems: [], questions, values };
    }
    const success = typeof outcome.success === "function" ? outcome.success(result, input) : outcome.success;
    const target = typeof outcome.redirect === "function" ? outcome.redirect(result, input) : outcome.redirect;
    if (success) await setFlash(success[await currentLocale()]);
    revalidatePath("/", "layout");
    if (target) redirect(target);
    return { problems: [], doneId: randomUUID(), secret: outcome.secret?.(result) };
  };
}

/** A server action that hands a form's fields to a use case, which checks the actor's role itself. */
export const formAction = <Result>(useCase: UseCase<Result>, outcome: Outcome<Result> = {}): FormAction =>
  action(
    signedInVisit,
    (visit, input) => {
      requireFormsOwnUser(visit, input);
      return useCase(visit, input);
    },
    outcome,
  );

/** The same for a form that concerns the person, and so holds in whichever company the session now is. */
export const personalFormAction = <Result>(useCase: UseCase<Result>, outcome: Outcome<Result> = {}): FormAction =>
  action(signedInVisit, useCase, outcome);

/** The same for the few forms that come before signing in. */
export const publicFormAction = <Result>(useCase: UseCase<Result>, outcome: Outcome<Result> = {}): FormAction =>
  action(currentVisit, useCase, outcome);
