"use client";

import { Fragment, startTransition, useActionState, useMemo, useState, type ReactNode, type SubmitEvent } from "react";
import type { FormAction, FormState } from "@/lib/web/form-state";
import { ButtonRow, type ButtonLook } from "./button";
import { ConfirmDialog } from "./confirm-dialog";
import { ErrorSummary, labelProblem } from "./error-summary";
import { FormContext } from "./form-context";
import { HiddenFields, type HiddenValues } from "./hidden-fields";
import { SubmitButton } from "./submit-button";

export interface FormProps extends ButtonLook {
  action: FormAction;
  /** The submit button's label. */
  submit: ReactNode;
  /** Ids and other values sent with the form. */
  hidden?: HiddenValues;
  /** A question to answer before the form is sent. */
  confirm?: string;
  /** More buttons or links, beside the submit button. */
  secondary?: ReactNode;
  /** Sets the fields and the button in one row. */
  inline?: boolean;
  children?: ReactNode;
}

const UNSENT: FormState = { problems: [] };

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
  const [state, send, pending] = useActionState(action, UNSENT);
  const [form, setForm] = useState<HTMLFormElement | null>(null);
  const [unconfirmed, setUnconfirmed] = useState<FormData | null>(null);
  const [lastDone, setLastDone] = useState(state.doneId);
  if (state.doneId && state.doneId !== lastDone) setLastDone(state.doneId);
  const problems = useMemo(() => state.problems.map((problem) => labelProblem(form, problem)), [form, state]);

  // Sent by hand because React would otherwise empty the fields of a refused form. `action` serves without scripts.
  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending) return;
    const fields = new FormData(event.currentTarget, event.nativeEvent.submitter);
    if (confirm) setUnconfirmed(fields);
    else startTransition(() => send(fields));
  }

  return (
    <form
      ref={setForm}
      action={send}
      onSubmit={onSubmit}
      noValidate
      aria-busy={pending}
      className={inline ? "flex flex-wrap items-end gap-3" : "flex flex-col gap-4"}
    >
      <FormContext value={{ values: state.values, problems, pending }}>
        {problems.length > 0 && <ErrorSummary problems={problems} />}
        {hidden && <HiddenFields values={hidden} />}
        <Fragment key={lastDone}>{children}</Fragment>
        <ButtonRow>
          <SubmitButton variant={variant} small={small}>
            {submit}
          </SubmitButton>
          {secondary}
        </ButtonRow>
      </FormContext>
      {confirm && unconfirmed && (
        <ConfirmDialog
          question={confirm}
          confirmLabel={submit}
          variant={variant === "danger" ? "danger" : "primary"}
          onConfirm={() => startTransition(() => send(unconfirmed))}
          onClose={() => setUnconfirmed(null)}
        />
      )}
    </form>
  );
}
