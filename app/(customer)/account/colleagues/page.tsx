import * as actions from "@/app/user-actions";
import { Team } from "@/components/accounts/team";
import { customerPage } from "@/components/layout/pages";
import { PageHeader } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { userMessages } from "@/lib/i18n/messages/users";
import { viewCompany, searchMembers } from "@/lib/platform/accounts/view-team";
import { AccountTabs } from "../account-tabs";

export default customerPage(async (request) => {
  const { context, actor, locale, query } = request;
  const company = await viewCompany(context, actor.customerId);
  const members = await searchMembers(context, company.id, query);
  return (
    <>
      <PageHeader title={layoutMessages[locale].colleagues} description={userMessages[locale].colleaguesLead} />
      <AccountTabs actor={actor} locale={locale} current="colleagues" />
      <Team request={request} company={company} members={members} actions={actions} />
    </>
  );
}, "administrator");
