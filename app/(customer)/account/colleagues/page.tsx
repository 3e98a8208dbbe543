import { AccountTabs } from "@/components/accounts/account-tabs";
import { Team } from "@/components/accounts/team";
import { PageHeader } from "@/components/ui";
import { readCompany, searchMembers } from "@/lib/accounts/read-team";
import { customerPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { userMessages } from "@/messages/users";

export default customerPage(async (request) => {
  const { context, actor, locale, query } = request;
  const company = await readCompany(context, actor.customerId);
  const members = await searchMembers(context, company.id, query);
  return (
    <>
      <PageHeader title={layoutMessages[locale].colleagues} description={userMessages[locale].colleaguesLead} />
      <AccountTabs locale={locale} current="colleagues" />
      <Team request={request} company={company} members={members} />
    </>
  );
}, "administrator");
