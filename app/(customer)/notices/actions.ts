"use server";

import { noticeMessages } from "@/lib/i18n/messages/notices";
import { markAllNoticesRead, markNoticeRead } from "@/lib/platform/notices/mark-read";
import { formAction } from "@/lib/web";

export const markNoticeReadAction = formAction(markNoticeRead, { redirect: (link) => link });

export const markAllNoticesReadAction = formAction(markAllNoticesRead, {
  success: noticeMessages.text((t) => t.allMarked),
});
