"use client";

import type { ComponentProps, ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { classes } from "./classes";
import { FieldFrame, FieldLabel, FieldNotes, useField, type FieldProps } from "./field-frame";
import { useLocale } from "./locale";

const WIDTHS = { short: "w-28", medium: "w-40", month: "w-44", long: "w-md", full: "w-full" };

type InputProps = FieldProps &
  Omit<ComponentProps<"input">, "name" | "width" | "defaultValue"> & {
    defaultValue?: string | number | null;
    width?: keyof typeof WIDTHS;
    unit?: string;
  };

export interface Option {
  value: string;
  label: string;
  hint?: ReactNode;
  disabled?: boolean;
}

function controlProps(
  field: ReturnType<typeof useField>,
): Pick<ComponentProps<"input">, "id" | "name" | `aria-${"invalid" | "required" | "describedby"}`> {
  return {
    id: field.id,
    name: field.name,
    "aria-invalid": Boolean(field.error),
    "aria-required": !field.optional && !field.isFilter,
    "aria-describedby": field.describedBy,
  };
}

export function TextField({
  name,
  label,
  hint,
  optional,
  hideLabel,
  defaultValue,
  width,
  unit,
  className,
  ...input
}: InputProps): ReactNode {
  const field = useField({ name, label, hint, optional, hideLabel });
  const widthClass = width ? WIDTHS[width] : field.isFilter ? "w-52" : WIDTHS.long;
  return (
    <FieldFrame field={field}>
      <div className="flex items-center gap-2">
        <input
          type="text"
          {...controlProps(field)}
          defaultValue={input.value === undefined ? (field.sent?.[0] ?? defaultValue ?? "") : undefined}
          className={classes("control min-w-0", widthClass, className)}
          {...input}
        />
        {unit && <span className="shrink-0 text-sm text-muted">{unit}</span>}
      </div>
    </FieldFrame>
  );
}

/** A text input, since `type="number"` throws away full-width digits and "1,200". */
export function NumberField({ signed, ...props }: InputProps & { signed?: boolean }): ReactNode {
  return (
    <TextField
      inputMode={signed ? "text" : "decimal"}
      autoComplete="off"
      width="medium"
      className="text-right"
      {...props}
    />
  );
}

export function DateField(props: InputProps): ReactNode {
  return <TextField type="date" max="2999-12-31" width="medium" {...props} />;
}

/** The placeholder is for browsers that have no month picker. */
export function MonthField(props: InputProps): ReactNode {
  return <TextField type="month" max="2999-12" placeholder="YYYY-MM" width="month" {...props} />;
}

export function TextAreaField({
  defaultValue,
  rows = 4,
  ...props
}: FieldProps & { defaultValue?: string | null; rows?: number }): ReactNode {
  const field = useField(props);
  return (
    <FieldFrame field={field}>
      <textarea
        {...controlProps(field)}
        rows={rows}
        defaultValue={field.sent?.[0] ?? defaultValue ?? ""}
        className="control block w-2xl"
      />
    </FieldFrame>
  );
}

interface SelectProps extends FieldProps {
  options: readonly Option[];
  defaultValue?: string | number | null;
  /** The label of an empty first choice. `true` says "All" in a filter and "Choose" elsewhere. */
  blank?: string | true;
}

export function SelectField({ options, defaultValue, blank, ...props }: SelectProps): ReactNode {
  const words = commonMessages[useLocale()];
  const field = useField(props);
  return (
    <FieldFrame field={field}>
      <select
        {...controlProps(field)}
        defaultValue={field.sent?.[0] ?? defaultValue ?? undefined}
        className="control block min-w-28 truncate"
      >
        {blank && <option value="">{blank === true ? (field.isFilter ? words.all : words.choose) : blank}</option>}
        {options.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
    </FieldFrame>
  );
}

function Choice({
  label,
  hint,
  hideLabel,
  ...input
}: ComponentProps<"input"> & Pick<FieldProps, "label" | "hint" | "hideLabel">): ReactNode {
  return (
    <label className="flex w-fit cursor-pointer items-start gap-2.5 py-1 has-disabled:cursor-default has-disabled:text-muted">
      <input className="mt-0.5 size-5 shrink-0 accent-key-900" {...input} />
      <span className={hideLabel ? "sr-only" : "min-w-0"}>
        {label}
        {hint && <span className="block text-[0.8125rem] leading-normal text-muted">{hint}</span>}
      </span>
    </label>
  );
}

interface ChoicesProps extends FieldProps {
  options: readonly Option[];
  defaultValue?: string | readonly string[] | null;
  inline?: boolean;
}

function Choices({
  type,
  options,
  defaultValue,
  inline,
  ...props
}: ChoicesProps & { type: "radio" | "checkbox" }): ReactNode {
  const field = useField(props);
  const chosen = field.sent ?? [defaultValue ?? []].flat();
  return (
    <fieldset data-field={field.name} data-label={field.label} aria-describedby={field.describedBy} className="min-w-0">
      <legend>
        <FieldLabel field={field} />
      </legend>
      <div
        className={classes(
          inline && "flex flex-wrap gap-x-6",
          options.length > 12 && "max-h-80 overflow-y-auto rounded-6 border border-line px-3 py-1",
        )}
      >
        {options.map((option, index) => (
          <Choice
            key={option.value}
            type={type}
            id={`${field.id}-${index}`}
            name={field.name}
            defaultChecked={chosen.includes(option.value)}
            {...option}
          />
        ))}
      </div>
      <FieldNotes field={field} />
    </fieldset>
  );
}

export function RadioField(props: ChoicesProps): ReactNode {
  return <Choices type="radio" {...props} />;
}

/** Sends its name once for each ticked box. */
export function CheckboxGroup(props: ChoicesProps): ReactNode {
  return <Choices type="checkbox" {...props} />;
}

/** Sends `value` when ticked, and nothing otherwise. */
export function CheckboxField({
  value = "on",
  defaultChecked,
  hint,
  ...props
}: FieldProps & { value?: string; defaultChecked?: boolean }): ReactNode {
  const field = useField({ ...props, optional: true });
  return (
    <div data-field={field.name} data-label={field.label}>
      <Choice
        type="checkbox"
        {...controlProps(field)}
        value={value}
        label={field.label}
        hint={hint}
        hideLabel={field.hideLabel}
        defaultChecked={field.sent?.includes(value) ?? defaultChecked}
      />
      <FieldNotes field={field} />
    </div>
  );
}

/** Short fields that belong together, side by side. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-start gap-x-5 gap-y-4">{children}</div>;
}
