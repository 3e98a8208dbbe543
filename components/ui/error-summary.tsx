"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import type { FormProblem } from "@/lib/web/form-state";
import { Alert } from "./alert";
import { useLocale } from "./locale";

export interface LabelledProblem extends FormProblem {
  /** The field at fault as the form shows it, if the form has it. */
  control?: { id: string; label: string };
}

export function labelProblem(form: HTMLFormElement | null, problem: FormProblem): LabelledProblem {
  const field = problem.field && form?.querySelector<HTMLElement>(`[data-field="${CSS.escape(problem.field)}"]`);
  const id = field && field.querySelector("input, select, textarea")?.id;
  return field && id ? { ...problem, control: { id, label: field.dataset.label ?? "" } } : problem;
}

export function ErrorSummary({ problems }: { problems: readonly LabelledProblem[] }): ReactNode {
  const words = commonMessages[useLocale()];
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.focus(), [problems]);
  return (
    <div ref={summary} role="alert" tabIndex={-1} className="w-full scroll-my-6">
      <Alert tone="danger" title={words.problemHeading}>
        <ul>
          {problems.map(({ message, control }, index) => (
            <li key={index}>
              {control ? (
                <a href={`#${control.id}`} className="text-red-1000 underline underline-offset-3">
                  {control.label}: {message}
                </a>
              ) : (
                message
              )}
            </li>
          ))}
        </ul>
      </Alert>
    </div>
  );
}
