import { isNull } from "drizzle-orm";
import { paperBatches, paperMailings } from "@/db/schema/paper";
import type { ToDoSource } from "@/lib/today/to-do";
import { paperBatchMessages } from "@/messages/paper-batches";
import { isWaiting } from "./list-mailings";

export const paperToDos: ToDoSource = async ({ db }) => [
  {
    text: paperBatchMessages.text((t) => t.toPrint),
    count: await db.$count(paperMailings, isWaiting),
    href: "/staff/paper",
  },
  {
    text: paperBatchMessages.text((t) => t.toPost),
    count: await db.$count(paperBatches, isNull(paperBatches.postedOn)),
    href: "/staff/paper",
  },
];
