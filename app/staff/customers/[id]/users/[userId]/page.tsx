import * as actions from "@/app/user-actions";
import { MemberPage } from "@/components/accounts/member-page";
import { staffPage } from "@/components/layout/pages";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { userMessages } from "@/lib/i18n/messages/users";
import { viewCompany, viewMember } from "@/lib/platform/accounts/view-team";

export default staffPage<{ id: string; userId: string }>(async (request) => {
  const { context, locale, params } = request;
  const company = await viewCompany(context, params.id);
  const member = await viewMember(context, company.id, params.userId);
  const breadcrumb = [
    { label: layoutMessages[locale].staffLinks.customers, href: "/staff/customers" },
    { label: company.name, href: `/staff/customers/${company.id}` },
    { label: userMessages[locale].customerUsers, href: `/staff/customers/${company.id}/users` },
  ];
  return <MemberPage request={request} breadcrumb={breadcrumb} company={company} member={member} actions={actions} />;
});
