import type { ReactNode } from "react";
import {
  ActionButton,
  ActionForm,
  DataTable,
  DateField,
  Disclosure,
  FieldRow,
  Section,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import type { Standby } from "@/lib/supply/standby/view-standby";
import type { Day } from "@/lib/terms/calendar";
import type { FormAction } from "@/lib/web/form-state";

interface InspectionPlanProps {
  standby: Standby;
  today: Day;
  actions: Record<"planInspectionAction" | "withdrawInspectionAction", FormAction>;
  locale: Locale;
}

export function InspectionPlan({ standby, today, actions, locale }: InspectionPlanProps): ReactNode {
  const [words, common] = [standbyMessages[locale], commonMessages[locale]];
  const contractId = standby.supply.contract.id;
  return (
    <Section title={words.inspections} description={words.inspectionsLead}>
      <DataTable
        caption={words.inspections}
        rows={standby.inspections}
        rowKey={(row) => row.id}
        empty={words.noInspections}
        columns={[
          { header: words.inspectionDays, cell: words.days },
          { header: words.note, cell: (row) => row.note || "—" },
          { header: words.notifiedOn, nowrap: true, cell: (row) => formats[locale].day(row.notifiedOn) },
          standby.canNotify && {
            header: common.actions,
            actions: true,
            cell: (row) =>
              row.firstDay >= today && (
                <ActionButton
                  small
                  action={actions.withdrawInspectionAction}
                  hidden={{ contractId, inspectionId: row.id }}
                  confirm={words.sureToWithdraw}
                >
                  {words.withdraw}
                </ActionButton>
              ),
          },
        ]}
      />
      {standby.canNotify && (
        <Disclosure summary={words.planInspection}>
          <ActionForm action={actions.planInspectionAction} submit={common.add} hidden={{ contractId }}>
            <FieldRow>
              <DateField name="firstDay" label={words.firstDay} />
              <DateField name="lastDay" label={words.lastDay} />
            </FieldRow>
            <TextField name="note" label={words.note} width="long" optional />
          </ActionForm>
        </Disclosure>
      )}
    </Section>
  );
}
