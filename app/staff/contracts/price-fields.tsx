"use client";

import { useState, type ReactNode } from "react";
import { FieldRow, NumberField, SelectField } from "@/components/ui/fields";
import { useLocale } from "@/components/ui/locale";
import { optionsOf } from "@/components/ui/options";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Prices } from "@/lib/supply/contracts/price-fields";
import { BANDS, type BandScheme } from "@/lib/terms/high-voltage/contract";

/** Asks for a price for each band of the chosen scheme. */
export function PriceFields({ prices }: { prices?: Prices }): ReactNode {
  const locale = useLocale();
  const [names, terms] = [recordMessages[locale], termsMessages[locale]];
  const [scheme, setScheme] = useState(prices?.bands ?? "seasonal");
  return (
    <>
      <FieldRow>
        <div
          className="max-w-full"
          onChange={({ target }) => target instanceof HTMLSelectElement && setScheme(target.value as BandScheme)}
        >
          <SelectField name="bands" label={names.bands} options={optionsOf(terms.bandSchemes)} defaultValue={scheme} />
        </div>
        <NumberField
          name="basicUnit"
          label={names.basicUnit}
          unit={names.yenPerKw}
          width="short"
          defaultValue={prices?.basicUnit}
        />
      </FieldRow>
      <FieldRow>
        {BANDS[scheme].map((band) => (
          <NumberField
            key={band}
            name={band}
            label={terms.bands[band]}
            unit={names.yenPerKwh}
            width="short"
            defaultValue={prices?.energyUnits[band]}
          />
        ))}
      </FieldRow>
    </>
  );
}
