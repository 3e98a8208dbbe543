import { isNull } from "drizzle-orm";
import { paperBatches, paperMailings } from "@/db/schema/paper";
import { reminders } from "@/db/schema/reminders";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { isWaitingLetter } from "@/lib/money/reminders/send-reminders";
import type { ToDoSource } from "@/lib/service/today/to-do";
import { isWaiting } from "./list-mailings";

export const paperToDos: ToDoSource = async ({ db }) => [
  {
    text: paperBatchMessages.text((t) => t.toPrint),
    count: (await db.$count(paperMailings, isWaiting)) + (await db.$count(reminders, isWaitingLetter)),
    href: "/staff/paper",
  },
  {
    text: paperBatchMessages.text((t) => t.toPost),
    count: await db.$count(paperBatches, isNull(paperBatches.postedOn)),
    href: "/staff/paper",
  },
];
