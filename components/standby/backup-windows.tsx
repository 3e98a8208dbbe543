import type { ReactNode } from "react";
import {
  ActionButton,
  ActionForm,
  DataTable,
  DateField,
  Disclosure,
  FieldRow,
  Noted,
  optionsOf,
  RadioField,
  Section,
  SelectField,
  TextField,
} from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { CLOCK_TIMES } from "@/lib/supply/standby/report-backup-use";
import type { Standby } from "@/lib/supply/standby/view-standby";
import type { FormAction, FormValues } from "@/lib/web/form-state";

interface BackupWindowsProps {
  standby: Standby;
  /** The customer's form leads to a review page; staff's stores at once. */
  notify: { action: FormAction; submit: string };
  /** What was typed, on the way back from the review page. */
  typed?: FormValues;
  actions: Record<"changeBackupEndAction" | "withdrawBackupUseAction", FormAction>;
  locale: Locale;
}

const TIMES = CLOCK_TIMES.map((time) => ({ value: time, label: time }));

export function BackupWindows({ standby, notify, typed = {}, actions, locale }: BackupWindowsProps): ReactNode {
  const [words, common] = [standbyMessages[locale], commonMessages[locale]];
  const contractId = standby.supply.contract.id;
  const changeable = standby.windows.filter((window) => window.canChangeEnd);
  const was = (name: string): string | undefined => typed[name]?.toString();
  const endFields = (
    <FieldRow>
      <DateField name="endDay" label={words.endDay} defaultValue={was("endDay")} />
      <SelectField name="endTime" label={words.endTime} options={TIMES} defaultValue={was("endTime") ?? "17:00"} />
    </FieldRow>
  );
  return (
    <Section title={words.windows} description={words.windowsLead}>
      <DataTable
        caption={words.windows}
        rows={standby.windows}
        rowKey={(row) => row.id}
        empty={words.noWindows}
        columns={[
          {
            header: words.timeOfUse,
            cell: (row) => <Noted text={words.window(row)} note={row.note} />,
          },
          { header: words.condition, cell: (row) => words.conditions[row.condition] },
          { header: common.referenceNumber, nowrap: true, cell: (row) => words.reference(row.serial) },
          standby.windows.some((row) => row.canWithdraw) && {
            header: common.actions,
            actions: true,
            cell: (row) =>
              row.canWithdraw && (
                <ActionButton
                  small
                  action={actions.withdrawBackupUseAction}
                  hidden={{ contractId, windowId: row.id }}
                  confirm={words.sureToWithdraw}
                >
                  {words.withdraw}
                </ActionButton>
              ),
          },
        ]}
      />
      {standby.canNotify && (
        <Disclosure summary={words.notifyUse} open={was("startDay") !== undefined}>
          <ActionForm action={notify.action} submit={notify.submit} hidden={{ contractId }}>
            <RadioField
              name="condition"
              label={words.condition}
              options={optionsOf(words.conditions)}
              defaultValue={was("condition") ?? "scheduled"}
              inline
            />
            <FieldRow>
              <DateField name="startDay" label={words.startDay} defaultValue={was("startDay")} />
              <SelectField
                name="startTime"
                label={words.startTime}
                options={TIMES}
                defaultValue={was("startTime") ?? "09:00"}
              />
            </FieldRow>
            {endFields}
            <TextField name="note" label={words.note} width="long" optional defaultValue={was("note")} />
          </ActionForm>
        </Disclosure>
      )}
      {changeable.length > 0 && (
        <Disclosure summary={words.changeEnd}>
          <ActionForm action={actions.changeBackupEndAction} submit={common.save} hidden={{ contractId }}>
            <SelectField
              name="windowId"
              label={words.whichWindow}
              options={changeable.map((row) => ({ value: row.id, label: words.window(row) }))}
            />
            {endFields}
          </ActionForm>
        </Disclosure>
      )}
    </Section>
  );
}
