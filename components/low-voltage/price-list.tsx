import type { ReactNode } from "react";
import { DescriptionList } from "@/components/ui";
import type { MenuPrice } from "@/db/schema/low-voltage";
import type { Locale } from "@/lib/i18n/locale";
import { menuMessages } from "@/lib/i18n/messages/menus";
import type { SizeUnit } from "@/lib/terms/low-voltage/contract";

export function PriceList({
  sizeUnit,
  price,
  locale,
}: {
  sizeUnit: SizeUnit;
  price: MenuPrice;
  locale: Locale;
}): ReactNode {
  const items = menuMessages[locale].priceFacts(sizeUnit, price).map(([label, value]) => ({ label, value }));
  return (
    <div className="max-w-lg">
      <DescriptionList figures items={items} />
    </div>
  );
}
