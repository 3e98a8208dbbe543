import type { ReactNode } from "react";
import { CheckboxField, SelectField, TextField } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import type { ImportOptions } from "@/lib/platform/imports/importer";

interface Props {
  options: ImportOptions;
  values?: Record<string, string>;
  locale: Locale;
}

export function OptionFields({ options, values = {}, locale }: Props): ReactNode {
  return Object.entries(options).map(([name, { label, hint, control, field }]) => {
    const common = { name, label: label[locale], hint: hint?.[locale] };
    if (control === "checkbox") return <CheckboxField key={name} {...common} defaultChecked={name in values} />;
    if (!control)
      return <TextField key={name} {...common} optional={field.safeParse("").success} defaultValue={values[name]} />;
    const choices = control.map((choice) => ({ value: choice.value, label: choice.label[locale] }));
    return <SelectField key={name} {...common} options={choices} defaultValue={values[name]} />;
  });
}
