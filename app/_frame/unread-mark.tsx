import type { ReactNode } from "react";
import { noticeMessages } from "@/lib/i18n/messages/notices";
import { countUnreadNotices } from "@/lib/platform/notices/list-notices";
import { currentLocale } from "@/lib/web/locale";
import { currentVisit } from "@/lib/web/visit";

/** A dot for the navigation, while the signed-in customer has unread notices. */
export async function UnreadMark(): Promise<ReactNode> {
  const count = await countUnreadNotices(await currentVisit());
  if (count === 0) return null;
  return (
    <span className="relative size-2 shrink-0 rounded-full bg-red-800">
      <span className="sr-only">{noticeMessages[await currentLocale()].unreadCount(count)}</span>
    </span>
  );
}
