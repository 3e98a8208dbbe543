import type { ReactNode } from "react";
import { ActionButton, Badge, DataTable, Section } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { commonMessages } from "@/lib/i18n/messages/common";
import { describeDevice } from "@/lib/platform/accounts/describe-device";
import type { OwnSession } from "@/lib/platform/accounts/own-account";
import { SESSION_IDLE_MS, SESSION_LIFETIME_MS } from "@/lib/platform/accounts/sessions";
import { endOtherSessionsAction, endOwnSessionAction } from "./actions";

export function OwnSessions({ locale, sessions }: { locale: Locale; sessions: OwnSession[] }): ReactNode {
  const words = accountMessages[locale];
  const { dateTime } = formats[locale];
  return (
    <Section
      title={words.sessions}
      description={words.sessionsLead(SESSION_IDLE_MS / 60_000, SESSION_LIFETIME_MS / 3_600_000)}
      actions={
        sessions.length > 1 && <ActionButton action={endOtherSessionsAction}>{words.endOtherSessions}</ActionButton>
      }
    >
      <DataTable
        caption={words.sessions}
        rows={sessions}
        rowKey={({ id }) => id}
        columns={[
          { header: words.device, cell: ({ userAgent }) => describeDevice(userAgent) || words.unknownDevice },
          { header: words.address, cell: ({ address }) => address },
          { header: words.startedAt, nowrap: true, cell: ({ startedAt }) => dateTime(startedAt) },
          { header: words.lastSeenAt, nowrap: true, cell: ({ lastSeenAt }) => dateTime(lastSeenAt) },
          {
            header: commonMessages[locale].actions,
            actions: true,
            cell: ({ id, isCurrent }) =>
              isCurrent ? (
                <Badge tone="info">{words.thisDevice}</Badge>
              ) : (
                <ActionButton small action={endOwnSessionAction} hidden={{ sessionId: id }}>
                  {words.endSession}
                </ActionButton>
              ),
          },
        ]}
      />
    </Section>
  );
}
