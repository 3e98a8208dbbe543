import { contracts } from "@/db/schema/contracts";
import { hasOutgrownSizing } from "@/lib/contracts/outgrown";
import { todayMessages } from "@/messages/today";
import type { ToDoSource } from "./to-do";

export const outgrownToDo: ToDoSource = async ({ db, today }) => [
  {
    text: todayMessages.text((t) => t.outgrown),
    note: todayMessages.text((t) => t.outgrownNote),
    count: await db.$count(contracts, hasOutgrownSizing(today)),
    href: "/staff/contracts?status=outgrown",
  },
];
