"use server";

import { publishAnnouncement } from "@/lib/notices/publish-announcement";
import { withdrawAnnouncement } from "@/lib/notices/withdraw-announcement";
import { formAction } from "@/lib/web";
import { announcementMessages } from "@/messages/announcements";

export const publishAnnouncementAction = formAction(publishAnnouncement, {
  success: ({ customers }) => announcementMessages.text((t) => t.publishedTo(customers)),
});

export const withdrawAnnouncementAction = formAction(withdrawAnnouncement, {
  success: announcementMessages.text((t) => t.withdrawn),
});
