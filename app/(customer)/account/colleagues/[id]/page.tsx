import * as actions from "@/app/user-actions";
import { MemberPage } from "@/components/accounts/member-page";
import { customerPage } from "@/components/layout/pages";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { viewCompany, viewMember } from "@/lib/platform/accounts/view-team";

export default customerPage(async (request) => {
  const { context, actor, locale, params } = request;
  const company = await viewCompany(context, actor.customerId);
  const member = await viewMember(context, company.id, params.id);
  const breadcrumb = [{ label: layoutMessages[locale].colleagues, href: "/account/colleagues" }];
  return <MemberPage request={request} breadcrumb={breadcrumb} company={company} member={member} actions={actions} />;
}, "administrator");
