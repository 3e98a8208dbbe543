import { Team } from "@/components/accounts/team";
import { PageHeader } from "@/components/ui";
import { readCompany, searchMembers } from "@/lib/accounts/read-team";
import { staffPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { userMessages } from "@/messages/users";

export default staffPage(async (request) => {
  const { context, locale, params, query } = request;
  const words = userMessages[locale];
  const company = await readCompany(context, params.id);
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
      <Team request={request} company={company} members={members} />
    </>
  );
});
