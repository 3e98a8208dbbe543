import type { ReactNode } from "react";
import { ActionButton, ActionForm, Badge, DataTable, Disclosure, Noted, TextField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { userMessages } from "@/lib/i18n/messages/users";
import type { Keys, ListedKey } from "@/lib/platform/api-keys/manage-keys";
import { renameKeyAction, revokeKeyAction } from "./actions";

export function KeyTable({ keys, sites, locale }: Keys & { locale: Locale }): ReactNode {
  const [words, common, format] = [connectionMessages[locale], commonMessages[locale], formats[locale]];
  const siteNames = (ids: string[]): string =>
    format.list(sites.filter(({ id }) => ids.includes(id)).map(({ name }) => name));
  const actions = ({ id, name, revokedAt }: ListedKey): ReactNode =>
    !revokedAt && (
      <>
        <Disclosure summary={words.rename}>
          <ActionForm small action={renameKeyAction} submit={common.save} hidden={{ keyId: id }}>
            <TextField name="name" label={words.name} defaultValue={name} width="medium" autoComplete="off" />
          </ActionForm>
        </Disclosure>
        <ActionButton
          small
          variant="danger"
          action={revokeKeyAction}
          hidden={{ keyId: id }}
          confirm={words.revokeQuestion(name)}
        >
          {words.revoke}
        </ActionButton>
      </>
    );
  return (
    <DataTable
      caption={words.keys}
      rows={keys.rows}
      rowKey={({ id }) => id}
      empty={words.noKeys}
      columns={[
        { header: words.name, cell: (key) => <Noted text={key.name} note={words.ending(key.ending)} /> },
        {
          header: userMessages[locale].sites,
          cell: ({ siteIds }) => (siteIds ? siteNames(siteIds) || "—" : common.all),
        },
        { header: words.maker, cell: (key) => <Noted text={key.userName} note={format.dateTime(key.createdAt)} /> },
        {
          header: words.lastUse,
          nowrap: true,
          cell: ({ lastUsedAt }) => (lastUsedAt ? format.dateTime(lastUsedAt) : words.neverUsed),
        },
        {
          header: common.status,
          cell: ({ revokedAt }) => (
            <Badge tone={revokedAt ? "neutral" : "success"}>{revokedAt ? words.revoked : words.active}</Badge>
          ),
        },
        { header: common.actions, actions: true, cell: actions },
      ]}
    />
  );
}
