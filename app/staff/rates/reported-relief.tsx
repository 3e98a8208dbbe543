import type { ReactNode } from "react";
import { ActionButton, DataTable, Note, Subheading } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import type { ReportedRelief } from "@/lib/supply/rates/reported-relief";
import { saveRateAction } from "./actions";

/** Each is saved as a new figure, so one that somebody has entered meanwhile is never replaced. */
export function ReportedReliefTable({ rows, locale }: { rows: ReportedRelief[]; locale: Locale }): ReactNode {
  if (rows.length === 0) return null;
  const [{ reported: words, appliesTo }, names] = [rateMessages[locale], rateFigureMessages[locale]];
  return (
    <div className="space-y-2">
      <Subheading>{words.title}</Subheading>
      <Note>
        {words.lead} {words.untilThen}
      </Note>
      <DataTable
        caption={words.title}
        rows={rows}
        rowKey={(row) => row.voltage + row.monthOfUse}
        columns={[
          { header: appliesTo, nowrap: true, cell: (row) => names.useIn(row.voltage, row.monthOfUse) },
          { header: words.unit, numeric: true, cell: (row) => row.unit },
          {
            header: commonMessages[locale].actions,
            actions: true,
            cell: (row) => (
              <ActionButton
                small
                variant="secondary"
                action={saveRateAction}
                hidden={{ table: "reliefUnits", isNew: "on", ...row }}
              >
                {words.confirm}
              </ActionButton>
            ),
          },
        ]}
      />
      <Subheading>{words.entered}</Subheading>
    </div>
  );
}
