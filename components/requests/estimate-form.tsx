"use client";

import { usePathname, useRouter } from "next/navigation";
import { Fragment, type ReactNode, type SubmitEvent, useEffect, useRef, useState, useTransition } from "react";
import { Alert } from "@/components/ui/alert";
import { ButtonRow } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { FormContext } from "@/components/ui/form-context";
import { useLocale } from "@/components/ui/locale";
import { Section } from "@/components/ui/section";
import { SubmitButton } from "@/components/ui/submit-button";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { valuesOf, type FormProblem } from "@/lib/web/form-state";
import { withQuery } from "@/lib/web/query";

interface EstimateFormProps {
  title: string;
  description?: ReactNode;
  submit: string;
  fields: ReactNode;
  /** Those that `children` were worked out from. */
  values: Record<string, string>;
  problems: readonly FormProblem[];
  children: ReactNode;
}

/** Puts its fields in the page's query. While they differ from the figures below, nobody can act on those figures. */
export function EstimateForm({
  title,
  description,
  submit,
  fields,
  values,
  problems,
  children,
}: EstimateFormProps): ReactNode {
  const words = requestMessages[useLocale()];
  const router = useRouter();
  const pathname = usePathname();
  const [pending, startEstimate] = useTransition();
  const shown = JSON.stringify(values);
  const [editedFrom, setEditedFrom] = useState<string>();
  if (editedFrom !== undefined && editedFrom !== shown) setEditedFrom(undefined);
  const isStale = editedFrom === shown;

  const result = useRef<HTMLDivElement>(null);
  const wasPending = useRef(false);
  // On a phone the answer lies below the screen, and the button would seem to have done nothing.
  useEffect(() => {
    const isAnswered = wasPending.current && !pending && problems.length === 0;
    wasPending.current = pending;
    const top = result.current?.getBoundingClientRect().top ?? 0;
    if (isAnswered && top > window.innerHeight / 2) result.current?.scrollIntoView();
  }, [pending, problems.length]);

  function noteEdit(form: HTMLFormElement): void {
    const typed = valuesOf(new FormData(form));
    setEditedFrom(Object.entries(values).some(([name, value]) => (typed[name] ?? "") !== value) ? shown : undefined);
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const href = withQuery(pathname, valuesOf(new FormData(event.currentTarget)));
    startEstimate(() => {
      router.replace(href, { scroll: false });
      setEditedFrom(undefined);
    });
  }

  return (
    <>
      <Section title={title} description={description}>
        <form
          onSubmit={onSubmit}
          onChange={(event) => noteEdit(event.currentTarget)}
          noValidate
          className="flex flex-col gap-4"
        >
          <FormContext value={{ values, problems, pending }}>
            <input type="hidden" name="estimate" value="1" />
            <Fragment key={shown}>{fields}</Fragment>
            <ButtonRow>
              <SubmitButton variant={isStale || !children ? "primary" : "secondary"}>{submit}</SubmitButton>
            </ButtonRow>
          </FormContext>
          <div aria-live="polite" className="empty:hidden">
            {isStale && children && <Alert>{words.stale(submit)}</Alert>}
            {!isStale && problems.length > 0 && (
              <p className="sr-only">{problems.map(({ message }) => message).join(" ")}</p>
            )}
          </div>
        </form>
      </Section>
      {children && (
        <div
          ref={result}
          inert={isStale || pending}
          className={classes("scroll-mt-3 space-y-5 transition-opacity", (isStale || pending) && "opacity-35")}
        >
          {children}
        </div>
      )}
    </>
  );
}
