import * as actions from "@/app/user-actions";
import { MemberPage } from "@/components/accounts/member-page";
import { staffPage } from "@/components/layout/pages";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { viewMember } from "@/lib/platform/accounts/view-team";

export default staffPage(async (request) => {
  const member = await viewMember(request.context, null, request.params.id);
  const breadcrumb = [{ label: layoutMessages[request.locale].staffLinks.users, href: "/staff/users" }];
  return <MemberPage request={request} breadcrumb={breadcrumb} member={member} actions={actions} />;
}, "administrator");
