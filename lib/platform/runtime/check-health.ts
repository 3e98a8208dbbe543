import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import type { Context } from "@/lib/platform/use-case/context";
import { log } from "./log";

export interface Health {
  status: "ok" | "unavailable";
  /** "behind" when work has waited ten minutes: no worker is running, or too few. Pages still answer. */
  queue?: "ok" | "behind";
}

const TIMEOUT_MS = 5000;

async function askDatabase({ db }: Context): Promise<Health> {
  const { rows } = await db.execute(sql`
    select from pgboss.job
    where name = 'work' and state < 'active' and start_after < now() - interval '10 minutes' limit 1`);
  return { status: "ok", queue: rows.length > 0 ? "behind" : "ok" };
}

/** Open to anyone, so it tells nothing about the data or the machine. */
export async function checkHealth(context: Context): Promise<Health> {
  const unavailable: Health = { status: "unavailable" };
  const answer = askDatabase(context).catch((error: unknown) => {
    log.error({ error }, "The health check could not reach the database");
    return unavailable;
  });
  return Promise.race([answer, sleep(TIMEOUT_MS, unavailable, { ref: false })]);
}
