import type { ReactNode } from "react";
import { CheckboxField, DateField, NumberField, RadioField, SelectField, TextField } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import type { Problem } from "@/lib/i18n/refusal";
import type { FormField } from "@/lib/service/requests/kind";
import type { FormProblem } from "@/lib/web/form-state";

function RequestField({ field }: { field: FormField }): ReactNode {
  const { type, name, label, hint, optional, unit, options = [] } = field;
  const common = { name, label, hint, optional };
  switch (type) {
    case "number":
      return <NumberField {...common} unit={unit} signed={field.signed} />;
    case "date":
      return <DateField {...common} />;
    case "text":
      return <TextField {...common} />;
    case "select":
      return <SelectField {...common} options={options} />;
    case "radio":
      return <RadioField {...common} options={options} />;
    case "checkbox":
      return <CheckboxField {...common} />;
  }
}

export function RequestFields({ fields }: { fields: readonly FormField[] }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-x-8 gap-y-4 md:grid-cols-2">
      {fields.map((field) => (
        <div key={field.name} className={field.type === "radio" ? "md:col-span-2" : undefined}>
          <RequestField field={field} />
        </div>
      ))}
    </div>
  );
}

/** Those that a field shows, and the rest as sentences. */
export function splitProblems(
  problems: readonly Problem[],
  fields: readonly Pick<FormField, "name">[],
  locale: Locale,
): { atFields: FormProblem[]; general: string[] } {
  const isAtField = ({ field }: Problem): boolean => fields.some(({ name }) => name === field);
  return {
    atFields: problems.filter(isAtField).map(({ text, field }) => ({ message: text[locale], field })),
    general: problems.filter((problem) => !isAtField(problem)).map(({ text }) => text[locale]),
  };
}
