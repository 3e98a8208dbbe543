import type { ReactNode } from "react";
import type { PageRequest } from "@/components/layout/pages";
import {
  ActionButton,
  ActionForm,
  ButtonRow,
  Columns,
  DescriptionList,
  Link,
  Note,
  PageHeader,
  Section,
} from "@/components/ui";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/fields";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { userMessages } from "@/lib/i18n/messages/users";
import type { Company, Member } from "@/lib/platform/accounts/view-team";
import { isStaff } from "@/lib/platform/use-case/guards";
import { withQuery } from "@/lib/web";
import type { FormAction } from "@/lib/web/form-state";
import { MemberStatus, SecondFactorBadge } from "./badges";
import { RightsFields } from "./rights-fields";

type Actions = Record<
  | "changeUserAction"
  | "changeUserAddressAction"
  | "disableUserAction"
  | "enableUserAction"
  | "resendInvitationAction"
  | "resetSecondFactorAction"
  | "signUserOutAction"
  | "withdrawInvitationAction",
  FormAction
>;

function MemberActions({ locale, member, actions }: { locale: Locale; member: Member; actions: Actions }): ReactNode {
  const words = userMessages[locale];
  const hidden = { userId: member.id };
  if (member.status === "disabled") {
    return (
      <ActionButton action={actions.enableUserAction} hidden={hidden}>
        {words.enable}
      </ActionButton>
    );
  }
  if (member.status !== "active") {
    return (
      <ButtonRow>
        <ActionButton action={actions.resendInvitationAction} hidden={hidden}>
          {words.resend}
        </ActionButton>
        <ActionButton
          action={actions.withdrawInvitationAction}
          hidden={hidden}
          variant="danger"
          confirm={words.withdrawQuestion(member.name)}
        >
          {words.withdraw}
        </ActionButton>
      </ButtonRow>
    );
  }
  return (
    <ButtonRow>
      <ActionButton action={actions.signUserOutAction} hidden={hidden}>
        {words.signOut}
      </ActionButton>
      {member.hasSecondFactor && (
        <ActionButton
          action={actions.resetSecondFactorAction}
          hidden={hidden}
          confirm={words.resetQuestion(member.name)}
        >
          {words.resetSecondFactor}
        </ActionButton>
      )}
      <ActionButton
        action={actions.disableUserAction}
        hidden={hidden}
        variant="danger"
        confirm={words.disableQuestion(member.name)}
      >
        {words.disable}
      </ActionButton>
    </ButtonRow>
  );
}

interface MemberPageProps {
  request: PageRequest<unknown>;
  breadcrumb: { label: string; href: string }[];
  company?: Company;
  member: Member;
  actions: Actions;
}

export function MemberPage({ request, breadcrumb, company, member, actions }: MemberPageProps): ReactNode {
  const { locale, format } = request;
  const words = userMessages[locale];
  return (
    <>
      <PageHeader
        title={member.name}
        breadcrumb={breadcrumb}
        badge={<MemberStatus locale={locale} status={member.status} />}
      />
      <Columns>
        <Section title={words.rights}>
          <ActionForm
            action={actions.changeUserAction}
            submit={commonMessages[locale].save}
            hidden={{ userId: member.id }}
          >
            <RightsFields locale={locale} company={company} member={member} />
          </ActionForm>
        </Section>
        <Section title={words.account}>
          <DescriptionList
            items={[
              { label: signInMessages[locale].email, value: member.email },
              {
                label: secondFactorMessages[locale].title,
                value: <SecondFactorBadge locale={locale} isOn={member.hasSecondFactor} />,
              },
              { label: words.lastSignIn, value: member.lastSignInAt && format.dateTime(member.lastSignInAt) },
            ]}
          />
          {member.isSelf ? (
            <Note>{words.changeOwnEmail}</Note>
          ) : (
            <Disclosure summary={words.changeEmail}>
              <ActionForm
                action={actions.changeUserAddressAction}
                submit={words.changeAndInvite}
                variant="secondary"
                hidden={{ userId: member.id }}
              >
                <TextField name="email" type="email" label={words.newEmail} required />
              </ActionForm>
            </Disclosure>
          )}
          {!member.isSelf && <MemberActions actions={actions} locale={locale} member={member} />}
          {isStaff(request, "administrator") && (
            <p className="text-sm">
              <Link href={withQuery("/staff/audit", { userId: member.id })}>{words.history}</Link>
            </p>
          )}
        </Section>
      </Columns>
    </>
  );
}
