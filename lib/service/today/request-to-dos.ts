import { requestMessages } from "@/lib/i18n/messages/requests";
import { countRequestQueue } from "@/lib/service/requests/search-requests";
import type { ToDoSource } from "./to-do";

export const requestsToDo: ToDoSource = async (context) => {
  const { toDecide, asked, late } = await countRequestQueue(context);
  const href = "/staff/requests";
  const note = late > 0 ? requestMessages.text((t) => t.lateCount(late)) : undefined;
  return [
    {
      text: requestMessages.text((t) => t.toDecide),
      note,
      count: toDecide,
      href,
      isUrgent: late > 0,
      needsApprover: true,
    },
    { text: requestMessages.text((t) => t.toChase), count: asked, href },
  ];
};
