import type { ReactNode } from "react";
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
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { userMessages } from "@/lib/i18n/messages/users";
import { LINKS } from "@/lib/platform/accounts/links";
import type { Company, Member } from "@/lib/platform/accounts/view-team";
import { settings } from "@/lib/platform/runtime/settings";
import { isStaff } from "@/lib/platform/use-case/guards";
import type { Page } from "@/lib/platform/use-case/paging";
import type { FormAction } from "@/lib/web/form-state";
import { MemberStatus, SecondFactorBadge } from "./badges";
import { RightsFields } from "./rights-fields";
import { teamPath } from "./team-path";

const SEARCHED_FROM = 15;

interface TeamProps {
  request: PageRequest<unknown>;
  /** Absent for the retailer's staff. */
  company?: Company;
  members: Page<Member>;
  actions: Record<"inviteUserAction" | "setSecondFactorRequirementAction", FormAction>;
}

function MemberTable({ request: { locale, actor, query }, company, members }: Omit<TeamProps, "actions">): ReactNode {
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

function SecondFactorRequirement({ request: { locale }, company, actions }: Omit<TeamProps, "members">): ReactNode {
  if (!company) return null;
  const words = userMessages[locale];
  const isRequired = company.requiresSecondFactor;
  return (
    <Section title={secondFactorMessages[locale].title} description={isRequired ? words.isRequired : words.isOptional}>
      <ActionButton
        action={actions.setSecondFactorRequirementAction}
        hidden={{ customerId: company.id, isRequired: !isRequired }}
        confirm={isRequired ? undefined : words.requireQuestion}
      >
        {isRequired ? words.waive : words.require}
      </ActionButton>
    </Section>
  );
}

/** The body of the three pages that list and invite users: colleagues, staff, and a customer's users as staff see them. */
export function Team({ request, company, members, actions }: TeamProps): ReactNode {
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
        {isStaff(request) && !settings().mailServer && <Alert>{words.noMailServer}</Alert>}
        <ActionForm
          action={actions.inviteUserAction}
          submit={words.sendInvitation}
          hidden={{ customerId: company?.id }}
        >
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
      <SecondFactorRequirement request={request} company={company} actions={actions} />
    </>
  );
}
