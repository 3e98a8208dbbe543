import type { ReactNode } from "react";
import { FieldRow, NumberField, SelectField, type Option } from "@/components/ui";
import type { Extra } from "@/db/schema/low-voltage";
import type { Locale } from "@/lib/i18n/locale";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import type { PricedMenu } from "@/lib/supply/low-voltage/catalogue";

interface MenuFieldsProps {
  menus: readonly PricedMenu[];
  current?: { menuId: string; size: string };
  locale: Locale;
}

export function MenuFields({ menus, current, locale }: MenuFieldsProps): ReactNode {
  const words = lowVoltageMessages[locale];
  const options = menus
    .filter(({ id, isClosed }) => !isClosed || id === current?.menuId)
    .map(({ id, name, sizeUnit }) => ({ value: id, label: words.menuWithUnit(name, sizeUnit) }));
  return (
    <FieldRow>
      <SelectField
        name="menuId"
        label={menuMessages[locale].menu}
        blank
        options={options}
        defaultValue={current?.menuId}
      />
      <NumberField name="size" label={words.size} hint={words.sizeHint} width="short" defaultValue={current?.size} />
    </FieldRow>
  );
}

export const extraOptions = (extras: readonly Extra[], locale: Locale): Option[] =>
  extras
    .filter(({ isClosed }) => !isClosed)
    .map((extra) => ({ value: extra.id, label: extra.name, hint: menuMessages[locale].extraTerms(extra) }));
