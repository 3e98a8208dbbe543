import * as actions from "@/app/user-actions";
import { Team } from "@/components/accounts/team";
import { staffPage } from "@/components/layout/pages";
import { PageHeader } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { userMessages } from "@/lib/i18n/messages/users";
import { viewCompany, searchMembers } from "@/lib/platform/accounts/view-team";

export default staffPage(async (request) => {
  const { context, locale, params, query } = request;
  const words = userMessages[locale];
  const company = await viewCompany(context, params.id);
  const members = await searchMembers(context, company.id, query);
  const breadcrumb = [
    { label: layoutMessages[locale].staffLinks.customers, href: "/staff/customers" },
    { label: company.name, href: `/staff/customers/${company.id}` },
  ];
  return (
    <>
      <PageHeader
        title={words.customerUsers}
        description={words.customerUsersLead(company.name)}
        breadcrumb={breadcrumb}
      />
      <Team request={request} company={company} members={members} actions={actions} />
    </>
  );
});
