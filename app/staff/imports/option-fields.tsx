import type { ReactNode } from "react";
import { CheckboxField, SelectField, TextField } from "@/components/ui";
import type { Choices } from "@/lib/formats/files/findings";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { ImportOptions } from "@/lib/platform/imports/importer";

interface Props {
  options: ImportOptions;
  values?: Record<string, string>;
  /** What the file that was read offers. */
  offered?: Choices;
  locale: Locale;
}

export function OptionFields({ options, values = {}, offered = {}, locale }: Props): ReactNode {
  return Object.entries(options).map(([name, { label, hint, control, field }]) => {
    const common = { name, label: label[locale], hint: hint?.[locale] };
    if (control === "checkbox") return <CheckboxField key={name} {...common} defaultChecked={name in values} />;
    const own = offered[name];
    if (own) {
      const value = values[name] ?? "";
      // A heading or letter that was typed at the upload stays chosen.
      const typed = value === "" || own.some((each) => each.value === value) ? [] : [{ value, label: value }];
      const list = [{ value: "", label: importMessages[locale].asInFile }, ...typed, ...own];
      return <SelectField key={name} {...common} hint={undefined} options={list} defaultValue={value} />;
    }
    if (!control)
      return <TextField key={name} {...common} optional={field.safeParse("").success} defaultValue={values[name]} />;
    const choices = control.map((choice) => ({ value: choice.value, label: choice.label[locale] }));
    return <SelectField key={name} {...common} options={choices} defaultValue={values[name]} />;
  });
}
