import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { customers, sites } from "@/db/schema/customers";
import { mails } from "@/db/schema/notices";
import { isRefusal } from "@/lib/i18n/refusal";
import { resumeSession, startSession } from "@/lib/platform/accounts/sessions";
import { actorOfVisit, type Visit } from "@/lib/platform/accounts/visit";
import { ANONYMOUS } from "@/lib/platform/use-case/context";
import type { TestDatabase } from "./database";
import type { TestUser } from "./users";

export interface VisitOptions {
  token?: string;
  /** After noon on the test's day. */
  minutes?: number;
  address?: string;
  isBackOffice?: boolean;
}

export interface AccountTools {
  /** A request from a browser, as the web layer would make it. Each comes from a new address unless one is given. */
  visit(options?: VisitOptions): Promise<Visit>;
  /** A session that has passed every step. */
  tokenOf(user: TestUser): Promise<string>;
  addCompany(): Promise<{ customerId: string; siteIds: string[] }>;
  mailsTo(email: string): Promise<{ subject: string; token?: string }[]>;
}

export function accountTools(database: TestDatabase): AccountTools {
  async function visit({
    token,
    minutes = 0,
    address = randomUUID(),
    isBackOffice = true,
  }: VisitOptions = {}): Promise<Visit> {
    const noon = database.context("2026-04-01", ANONYMOUS);
    const context = { ...noon, now: new Date(noon.now.getTime() + minutes * 60_000) };
    const signedIn = token ? await resumeSession(context, token) : null;
    return {
      ...context,
      signedIn,
      actor: actorOfVisit(signedIn, { isBackOffice }),
      client: { address, userAgent: "" },
    };
  }
  return {
    visit,
    tokenOf: async (user) => startSession(await visit(), user, { passedSecondFactor: true }),
    async addCompany() {
      const customerId = randomUUID();
      await database.db.insert(customers).values({ id: customerId, number: customerId, name: "試験商事" });
      const rows = ["North", "South"].map((name, index) => ({
        id: randomUUID(),
        customerId,
        name,
        area: "tokyo" as const,
        supplyPoint: "03".padEnd(22, String(index)),
      }));
      await database.db.insert(sites).values(rows);
      return { customerId, siteIds: rows.map(({ id }) => id) };
    },
    async mailsTo(email) {
      const sent = await database.db.select().from(mails).where(eq(mails.recipient, email)).orderBy(mails.createdAt);
      return sent.map(({ subject, body }) => ({ subject, token: /token=(\S+)/.exec(body ?? "")?.[1] }));
    },
  };
}

/** How each of several attempts made at the same time ended: "done", or its refusal in English. */
export async function outcomesOf(attempts: Promise<unknown>[]): Promise<string[]> {
  const outcomeOf = (error: unknown): string => (isRefusal(error) ? error.problems[0]!.text.en : String(error));
  return (await Promise.all(attempts.map((attempt) => attempt.then(() => "done", outcomeOf)))).sort();
}
