import type { ReactNode } from "react";
import { inviteUserAction, setSecondFactorRequirementAction } from "@/app/user-actions";
import type { PageRequest } from "@/components/layout/pages";
import {
  ActionButton,
  ActionForm,
  Alert,
  Badge,
  DataTable,
  EmptyState,
  FilterForm,
  Link,
  Note,
  optionsOf,
  Pagination,
  RadioField,
  Section,
  TextField,
  type Tone,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { userMessages } from "@/lib/i18n/messages/users";
import { LINKS } from "@/lib/platform/accounts/links";
import type { Company, Member } from "@/lib/platform/accounts/read-team";
import { settings } from "@/lib/platform/runtime/settings";
import { isStaff } from "@/lib/platform/use-case/guards";
import type { Page } from "@/lib/platform/use-case/paging";
import { SecondFactorBadge } from "./own-second-factor";
import { RightsFields } from "./rights-fields";
import { teamPath } from "./team-path";

const STATUS_TONES: Record<Member["status"], Tone> = {
  active: "success",
  invited: "info",
  lapsed: "warning",
  disabled: "danger",
};
const SEARCHED_FROM = 15;

export function MemberStatus({ locale, status }: { locale: Locale; status: Member["status"] }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{userMessages[locale].statuses[status]}</Badge>;
}

interface TeamProps {
  request: PageRequest<unknown>;
  /** Absent for the retailer's staff. */
  company?: Company;
  members: Page<Member>;
}

function MemberTable({ request: { locale, actor, query }, company, members }: TeamProps): ReactNode {
  const words = userMessages[locale];
  const common = commonMessages[locale];
  const path = teamPath(actor, company?.id ?? null);
  return (
    <DataTable
      caption={words.customerUsers}
      rows={members.rows}
      rowKey={({ id }) => id}
      empty={query.q ? common.noMatches : <EmptyState title={words.noUsers}>{words.noUsersHelp}</EmptyState>}
      columns={[
        {
          header: words.name,
          cell: ({ id, name, email, isSelf }) => (
            <>
              <Link href={`${path}/${id}`}>{name}</Link> {isSelf && <Badge>{words.you}</Badge>}
              <Note>{email}</Note>
            </>
          ),
        },
        { header: words.role, cell: ({ role }) => words.roles[role] },
        company !== undefined && {
          header: words.sites,
          cell: ({ siteIds }) => (siteIds ? words.siteCount(siteIds.length) : common.all),
        },
        { header: common.status, cell: ({ status }) => <MemberStatus locale={locale} status={status} /> },
        {
          header: secondFactorMessages[locale].title,
          cell: (member) => <SecondFactorBadge locale={locale} isOn={member.hasSecondFactor} />,
        },
        {
          header: words.lastSignIn,
          nowrap: true,
          cell: ({ lastSignInAt }) => (lastSignInAt ? formats[locale].dateTime(lastSignInAt) : "—"),
        },
      ]}
    />
  );
}

function SecondFactorRequirement({ locale, company }: { locale: Locale; company: Company }): ReactNode {
  const words = userMessages[locale];
  const isRequired = company.requiresSecondFactor;
  return (
    <Section title={secondFactorMessages[locale].title} description={isRequired ? words.isRequired : words.isOptional}>
      <ActionButton
        action={setSecondFactorRequirementAction}
        hidden={{ customerId: company.id, isRequired: !isRequired }}
        confirm={isRequired ? undefined : words.requireQuestion}
      >
        {isRequired ? words.waive : words.require}
      </ActionButton>
    </Section>
  );
}

/** The body of the three pages that list and invite users: colleagues, staff, and a customer's users as staff see them. */
export function Team({ request, company, members }: TeamProps): ReactNode {
  const { locale, query } = request;
  const words = userMessages[locale];
  return (
    <>
      {(members.total >= SEARCHED_FROM || query.q) && (
        <FilterForm>
          <TextField name="q" label={words.nameOrEmail} />
        </FilterForm>
      )}
      <MemberTable request={request} company={company} members={members} />
      {members.total > members.pageSize && (
        <Pagination page={members.page} pageSize={members.pageSize} total={members.total} />
      )}
      <Section title={words.invite} description={words.inviteLead(LINKS.invitation.hours / 24)}>
        {isStaff(request) && !settings().smtpUrl && <Alert>{words.noMailServer}</Alert>}
        <ActionForm action={inviteUserAction} submit={words.sendInvitation} hidden={{ customerId: company?.id }}>
          <TextField name="email" type="email" label={signInMessages[locale].email} autoComplete="off" />
          <RightsFields locale={locale} company={company} />
          <RadioField
            inline
            name="locale"
            label={words.mailLanguage}
            options={optionsOf(words.languages)}
            defaultValue={locale}
          />
        </ActionForm>
      </Section>
      {company && <SecondFactorRequirement locale={locale} company={company} />}
    </>
  );
}
