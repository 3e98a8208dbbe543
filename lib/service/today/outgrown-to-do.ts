import { contracts } from "@/db/schema/contracts";
import { todayMessages } from "@/lib/i18n/messages/today";
import { hasOutgrownSizing } from "@/lib/supply/contracts/outgrown";
import type { ToDoSource } from "./to-do";

export const outgrownToDo: ToDoSource = async ({ db, today }) => [
  {
    text: todayMessages.text((t) => t.outgrown),
    note: todayMessages.text((t) => t.outgrownNote),
    count: await db.$count(contracts, hasOutgrownSizing(today)),
    href: "/staff/contracts?status=outgrown",
  },
];
