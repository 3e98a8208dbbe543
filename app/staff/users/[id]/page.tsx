import { MemberPage } from "@/components/accounts/member-page";
import { readMember } from "@/lib/accounts/read-team";
import { staffPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";

export default staffPage(async (request) => {
  const member = await readMember(request.context, null, request.params.id);
  const breadcrumb = [{ label: layoutMessages[request.locale].staffLinks.users, href: "/staff/users" }];
  return <MemberPage request={request} breadcrumb={breadcrumb} member={member} />;
}, "administrator");
