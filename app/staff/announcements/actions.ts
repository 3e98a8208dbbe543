"use server";

import { announcementMessages } from "@/lib/i18n/messages/announcements";
import { publishAnnouncement } from "@/lib/platform/notices/publish-announcement";
import { withdrawAnnouncement } from "@/lib/platform/notices/withdraw-announcement";
import { formAction } from "@/lib/web";

export const publishAnnouncementAction = formAction(publishAnnouncement, {
  success: ({ customers }) => announcementMessages.text((t) => t.publishedTo(customers)),
});

export const withdrawAnnouncementAction = formAction(withdrawAnnouncement, {
  success: announcementMessages.text((t) => t.withdrawn),
});
