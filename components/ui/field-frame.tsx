"use client";

import { use, useId, type ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { classes } from "./classes";
import { FormContext } from "./form-context";
import { useLocale } from "./locale";

export interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
  /** Fields are required unless they say otherwise. */
  optional?: boolean;
  /** For a field in a table, whose column already names it. */
  hideLabel?: boolean;
}

interface Field extends FieldProps {
  id: string;
  error: string;
  isFilter: boolean;
  /** What was last sent under this name. Undefined while the field's default holds. */
  sent: string[] | undefined;
  describedBy: string | undefined;
}

export function useField(props: FieldProps): Field {
  const { values, problems, isFilter = false } = use(FormContext);
  const id = useId();
  const own = problems.filter(({ field }) => field === props.name || field?.startsWith(`${props.name}.`));
  const error = [...new Set(own.map(({ message }) => message))].join(" ");
  const value = values?.[props.name] ?? (values && !isFilter ? [] : undefined);
  const describedBy = classes(Boolean(props.hint) && `${id}-hint`, error && `${id}-error`) || undefined;
  return { ...props, id, error, isFilter, describedBy, sent: value === undefined ? undefined : [value].flat() };
}

export function FieldLabel({ field }: { field: Field }): ReactNode {
  const words = commonMessages[useLocale()];
  return (
    <span
      className={
        field.hideLabel
          ? "sr-only"
          : classes("mb-1 block", field.isFilter ? "text-[0.8125rem] font-medium text-muted" : "text-sm font-bold")
      }
    >
      {field.label}
      {field.optional && !field.isFilter && (
        <span className="ml-2 text-xs font-normal text-muted"> {words.optional}</span>
      )}
    </span>
  );
}

export function FieldNotes({ field }: { field: Field }): ReactNode {
  return (
    <>
      {field.error && (
        <p id={`${field.id}-error`} className="mt-1 text-sm font-medium text-error-2">
          {field.error}
        </p>
      )}
      {field.hint && (
        <div id={`${field.id}-hint`} className="mt-1 max-w-xl text-[0.8125rem] leading-normal text-muted">
          {field.hint}
        </div>
      )}
    </>
  );
}

export function FieldFrame({ field, children }: { field: Field; children: ReactNode }): ReactNode {
  return (
    <div
      data-field={field.name}
      data-label={field.label}
      className={classes(
        "max-w-full min-w-0",
        field.isFilter && "max-sm:grow max-sm:basis-32 max-sm:[&_.control]:w-full",
      )}
    >
      <label htmlFor={field.id}>
        <FieldLabel field={field} />
      </label>
      {children}
      <FieldNotes field={field} />
    </div>
  );
}
