import * as actions from "@/app/user-actions";
import { Team } from "@/components/accounts/team";
import { staffPage } from "@/components/layout/pages";
import { PageHeader } from "@/components/ui";
import { ActionButton } from "@/components/ui/action-form";
import { Section } from "@/components/ui/section";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { providerMessages } from "@/lib/i18n/messages/provider";
import { userMessages } from "@/lib/i18n/messages/users";
import { isSecondFactorLeftToProvider } from "@/lib/platform/accounts/provider-second-factor";
import { searchMembers } from "@/lib/platform/accounts/view-team";
import { settings } from "@/lib/platform/runtime/settings";

export default staffPage(async (request) => {
  const { context, locale, query } = request;
  const members = await searchMembers(context, null, query);
  const words = providerMessages[locale];
  const isLeft = await isSecondFactorLeftToProvider(context.db);
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.users} description={userMessages[locale].staffLead} />
      <Team request={request} members={members} actions={actions} />
      {settings().provider && (
        <Section title={words.title} description={isLeft ? words.isLeft : words.isKept}>
          <ActionButton
            action={actions.leaveSecondFactorToProviderAction}
            hidden={{ isLeft: !isLeft }}
            confirm={isLeft ? undefined : words.leaveQuestion}
          >
            {isLeft ? words.keep : words.leave}
          </ActionButton>
        </Section>
      )}
    </>
  );
}, "administrator");
