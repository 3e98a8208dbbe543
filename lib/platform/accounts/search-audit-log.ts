import { and, count, desc, eq, gte, inArray, lt, notInArray, sql } from "drizzle-orm";
import { z } from "zod";
import { auditLog } from "@/db/schema/audit";
import { customers } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { addDays, type Day } from "@/lib/terms/calendar";
import { actionOf } from "./record-account-event";

export type AuditRow = typeof auditLog.$inferSelect & { customerName: string | null };

const FAILURES = (["failSignIn", "failProvider", "failCode", "failPassword"] as const).map(actionOf);
const SIGN_INS = [
  ...(["signIn", "passPassword", "passProvider", "switchCompany", "useRecoveryCode", "signOut"] as const).map(actionOf),
  ...FAILURES,
];
const VIEWINGS = ["viewing.start", "viewing.stop"];

const KINDS = {
  changes: notInArray(auditLog.action, [...SIGN_INS, ...VIEWINGS]),
  signIns: inArray(auditLog.action, SIGN_INS),
  failures: inArray(auditLog.action, FAILURES),
  viewings: inArray(auditLog.action, VIEWINGS),
};

const schema = z.object({
  q: field.optional(field.text()),
  kind: field.optional(field.choice(["changes", "signIns", "failures", "viewings"])),
  by: field.optional(field.choice(auditLog.actorKind.enumValues)),
  from: field.optional(field.day),
  to: field.optional(field.day),
  customerId: field.optional(field.id),
  userId: field.optional(field.id),
  page: pageNumber,
});

const midnightOf = (day: Day): Date => new Date(`${day}T00:00+09:00`);

export const isFailure = ({ action }: AuditRow): boolean => FAILURES.includes(action);

/** Newest first. Words are looked for in both languages, in names, and in the values before and after. */
export async function searchAuditLog(context: Context, input: unknown): Promise<Page<AuditRow>> {
  requireStaff(context, "administrator");
  const { q, kind, by, from, to, customerId, userId, page } = parseInput(schema, input);
  const summary = sql`concat(${auditLog.summary} ->> 'ja', ' ', ${auditLog.summary} ->> 'en')`;
  const values = sql`jsonb_path_query_array(${auditLog.changes}, 'strict $.** ? (@.type() == "string")')::text`;
  const where = and(
    containsText(q, auditLog.actorName, customers.name, customers.number, summary, values),
    kind && KINDS[kind],
    by && eq(auditLog.actorKind, by),
    from ? gte(auditLog.at, midnightOf(from)) : undefined,
    to ? lt(auditLog.at, midnightOf(addDays(to, 1))) : undefined,
    customerId ? eq(auditLog.customerId, customerId) : undefined,
    userId ? eq(auditLog.userId, userId) : undefined,
  );
  const ofCustomer = eq(customers.id, auditLog.customerId);
  const [counted] = await context.db
    .select({ total: count() })
    .from(auditLog)
    .leftJoin(customers, ofCustomer)
    .where(where);
  const query = context.db
    .select({ entry: auditLog, customerName: customers.name })
    .from(auditLog)
    .leftJoin(customers, ofCustomer)
    .where(where)
    .orderBy(desc(auditLog.at), desc(auditLog.id));
  const found = await pageOf(query, { page, total: counted?.total ?? 0 });
  return { ...found, rows: found.rows.map(({ entry, customerName }) => ({ ...entry, customerName })) };
}
