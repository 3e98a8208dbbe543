"use server";

import { markAllNoticesRead, markNoticeRead } from "@/lib/notices/mark-read";
import { formAction } from "@/lib/web";
import { noticeMessages } from "@/messages/notices";

export const markNoticeReadAction = formAction(markNoticeRead, { redirect: (link) => link });

export const markAllNoticesReadAction = formAction(markAllNoticesRead, {
  success: noticeMessages.text((t) => t.allMarked),
});
