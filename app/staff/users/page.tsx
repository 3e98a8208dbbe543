import { Team } from "@/components/accounts/team";
import { PageHeader } from "@/components/ui";
import { searchMembers } from "@/lib/accounts/read-team";
import { staffPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { userMessages } from "@/messages/users";

export default staffPage(async (request) => {
  const { context, locale, query } = request;
  const members = await searchMembers(context, null, query);
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.users} description={userMessages[locale].staffLead} />
      <Team request={request} members={members} />
    </>
  );
}, "administrator");
