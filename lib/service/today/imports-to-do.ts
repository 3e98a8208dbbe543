import { eq } from "drizzle-orm";
import { imports } from "@/db/schema/imports";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { ToDoSource } from "./to-do";

export const importsToDo: ToDoSource = async ({ db }) => [
  {
    text: importMessages.text((words) => words.toConfirm),
    note: importMessages.text((words) => words.toConfirmNote),
    count: await db.$count(imports, eq(imports.status, "ready")),
    href: "/staff/imports?status=ready#history",
  },
];
