import PgBoss from "pg-boss";
import type { Database } from "./database";

/** Mail has a queue to itself, so that a slow mail server never holds up work that someone is watching. */
export const QUEUES = ["work", "mail"] as const;
export type Queue = (typeof QUEUES)[number];

/** pg-boss speaking through `db`, and so inside its transaction if it is one. */
export function bossOn(db: Database): PgBoss {
  const executeSql = async (text: string, values: unknown[] = []): Promise<{ rows: unknown[] }> =>
    (await db._.session.prepareQuery({ sql: text, params: values }, undefined, undefined, false).execute()) as {
      rows: unknown[];
    };
  return new PgBoss({ db: { executeSql }, supervise: false, schedule: false, archiveCompletedAfterSeconds: 600 });
}

export async function installQueues(db: Database): Promise<void> {
  const boss = await bossOn(db).start();
  for (const queue of QUEUES) await boss.createQueue(queue);
}
