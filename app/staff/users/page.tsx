import * as actions from "@/app/user-actions";
import { Team } from "@/components/accounts/team";
import { staffPage } from "@/components/layout/pages";
import { PageHeader } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { userMessages } from "@/lib/i18n/messages/users";
import { searchMembers } from "@/lib/platform/accounts/view-team";

export default staffPage(async (request) => {
  const { context, locale, query } = request;
  const members = await searchMembers(context, null, query);
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.users} description={userMessages[locale].staffLead} />
      <Team request={request} members={members} actions={actions} />
    </>
  );
}, "administrator");
