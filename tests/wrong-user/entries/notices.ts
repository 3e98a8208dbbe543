import { anyId, anyone, customers, owner, ownId, staff, type Access } from "../access";

const mail = anyId("mails", "body is not null");
const change = { title: "変更", changes: "内容", audience: "all", effectiveOn: "2030-04-01" };

export const access: Access = {
  "GET /api/health": anyone(),

  "/notices": customers(),
  markNoticeReadAction: owner({ noticeId: ownId("notices", "site_id is null and kind = 'terms'") }, { anySite: true }),
  markAllNoticesReadAction: customers(),

  "/staff/outbox": staff("administrator"),
  "/staff/outbox/[id]": staff("administrator", { id: mail }),
  retryMailAction: staff("administrator"),
  dropMailAction: staff("administrator", { mailId: mail }),

  "/staff/announcements": staff("operator"),
  publishAnnouncementAction: staff("approver", change),
  withdrawAnnouncementAction: staff("approver", { announcementId: anyId("announcements", "not is_confirmed") }),
};
