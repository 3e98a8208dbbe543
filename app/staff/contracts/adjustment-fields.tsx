"use client";

import { type ReactNode, useState } from "react";
import { FieldRow, NumberField, SelectField } from "@/components/ui/fields";
import { useLocale } from "@/components/ui/locale";
import { optionsOf } from "@/components/ui/options";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import type { Adjustment } from "@/lib/terms/high-voltage/schemes";

/** Asks for what the chosen scheme needs, and nothing else. */
export function AdjustmentFields({
  adjustment,
  tableNames,
}: {
  adjustment?: Adjustment | null;
  tableNames: readonly string[];
}): ReactNode {
  const locale = useLocale();
  const words = schemeMessages[locale];
  const [scheme, setScheme] = useState<string>(adjustment?.scheme ?? "terms");
  const spot = adjustment?.scheme === "spot" ? adjustment : undefined;
  const limit = { unit: recordMessages[locale].yenPerKwh, width: "short", optional: true } as const;
  return (
    <FieldRow>
      <div
        className="max-w-full"
        onChange={({ target }) => target instanceof HTMLSelectElement && setScheme(target.value)}
      >
        <SelectField
          name="adjustmentScheme"
          label={words.scheme}
          options={optionsOf(words.names)}
          defaultValue={scheme}
        />
      </div>
      {scheme === "table" && (
        <SelectField
          name="unitTable"
          label={words.unitTable}
          blank
          options={tableNames.map((value) => ({ value, label: value }))}
          defaultValue={adjustment?.scheme === "table" ? adjustment.table : undefined}
        />
      )}
      {scheme === "spot" && (
        <>
          <NumberField
            name="lossPercent"
            label={words.lossPercent}
            unit="%"
            width="short"
            defaultValue={spot?.lossPercent}
          />
          <NumberField name="priceFloor" label={words.priceFloor} {...limit} defaultValue={spot?.floor} />
          <NumberField name="priceCap" label={words.priceCap} {...limit} defaultValue={spot?.cap} />
        </>
      )}
    </FieldRow>
  );
}
