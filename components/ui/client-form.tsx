"use client";

import {
  useCallback,
  Fragment,
  startTransition,
  useActionState,
  useMemo,
  useState,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { formMessages } from "@/lib/i18n/messages/forms";
import type { FormAction, FormState } from "@/lib/web/form-state";
import { Alert } from "./alert";
import { ButtonRow, type ButtonLook } from "./button";
import { ConfirmDialog } from "./confirm-dialog";
import { ErrorSummary, labelProblem } from "./error-summary";
import { FormContext } from "./form-context";
import { HiddenFields, type HiddenValues } from "./hidden-fields";
import { useLocale } from "./locale";
import { Questions } from "./questions";
import { ShownOnce } from "./shown-once";
import { SubmitButton } from "./submit-button";
import { keepUnsent, restoreUnsent } from "./unsent-text";

export interface FormProps extends ButtonLook {
  action: FormAction;
  /** The submit button's label. */
  submit: ReactNode;
  /** Ids and other values sent with the form. */
  hidden?: HiddenValues;
  /** A question to answer before the form is sent. `{name}` in it stands for what the form's field of that name holds. */
  confirm?: string;
  /** More buttons or links, beside the submit button. */
  secondary?: ReactNode;
  /** Sets the fields and the button in one row. */
  inline?: boolean;
  children?: ReactNode;
}

const UNSENT: FormState = { problems: [] };

const withValues = (question: string, fields: FormData): string =>
  question.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = fields.get(name);
    return typeof value === "string" ? value.normalize("NFKC").replace(/\B(?=(\d{3})+$)/g, ",") : whole;
  });

/** Next ends an action that redirects, or is denied, with an error that has such a digest. */
const digestOf = (error: unknown): string => (error instanceof Error && "digest" in error ? String(error.digest) : "");

/** Pages use `ActionForm`, which adds the idempotency key. */
export function ClientForm({
  action,
  submit,
  hidden,
  confirm,
  secondary,
  inline,
  variant,
  small,
  children,
}: FormProps): ReactNode {
  const words = formMessages[useLocale()];
  const [form, setForm] = useState<HTMLFormElement | null>(null);
  const [isRestored, setIsRestored] = useState(false);
  const attach = useCallback((element: HTMLFormElement | null) => {
    setForm(element);
    if (element && restoreUnsent(element)) setIsRestored(true);
  }, []);
  const [withoutScripts, post] = useActionState(action, UNSENT);
  const [state, send, pending] = useActionState(async (previous: FormState, fields: FormData): Promise<FormState> => {
    // Signing in leads on to another page under /login, which below would pass for a session that has ended.
    const forget = form && location.pathname !== "/login" ? keepUnsent(form) : undefined;
    setIsRestored(false);
    try {
      const answer = await action(previous, fields);
      forget?.();
      return answer;
    } catch (error) {
      if (!digestOf(error).startsWith("NEXT_")) return { problems: [{ message: words.notSent }] };
      if (!digestOf(error).includes(";/login")) forget?.();
      throw error;
    }
  }, withoutScripts);
  const [unconfirmed, setUnconfirmed] = useState<FormData | null>(null);
  const [lastDone, setLastDone] = useState(state.doneId);
  if (state.doneId && state.doneId !== lastDone) setLastDone(state.doneId);
  const problems = useMemo(() => state.problems.map((problem) => labelProblem(form, problem)), [form, state]);

  // Sent by hand because React would otherwise empty the fields of a refused form. `action` serves without scripts.
  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending) return;
    const fields = new FormData(event.currentTarget, event.nativeEvent.submitter);
    // A ticked question is confirmation enough.
    if (confirm && !fields.has("formAnswers")) setUnconfirmed(fields);
    else startTransition(() => send(fields));
  }

  return (
    <form
      ref={attach}
      action={post}
      onSubmit={onSubmit}
      noValidate
      aria-busy={pending}
      className={inline ? "flex flex-wrap items-end gap-3" : "flex flex-col gap-4"}
    >
      <FormContext value={{ values: state.values, problems, pending }}>
        {problems.length > 0 && <ErrorSummary problems={problems} />}
        {isRestored && <Alert>{words.restored}</Alert>}
        {state.secret && <ShownOnce key={state.doneId} secret={state.secret} />}
        {hidden && <HiddenFields values={hidden} />}
        <Fragment key={lastDone}>{children}</Fragment>
        {state.questions && <Questions {...state.questions} />}
        <ButtonRow>
          <SubmitButton variant={variant} small={small}>
            {submit}
          </SubmitButton>
          {secondary}
        </ButtonRow>
      </FormContext>
      {confirm && unconfirmed && (
        <ConfirmDialog
          question={withValues(confirm, unconfirmed)}
          confirmLabel={submit}
          variant={variant === "danger" ? "danger" : "primary"}
          onConfirm={() => startTransition(() => send(unconfirmed))}
          onClose={() => setUnconfirmed(null)}
        />
      )}
    </form>
  );
}
