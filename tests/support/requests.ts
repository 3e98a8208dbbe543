import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { billDrafts } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { notices } from "@/db/schema/notices";
import { requests } from "@/db/schema/requests";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { inTransaction, type Actor } from "@/lib/platform/use-case/context";
import { decideRequest } from "@/lib/service/requests/decide-request";
import { draftRequest } from "@/lib/service/requests/draft-request";
import { submitRequest } from "@/lib/service/requests/submit-request";
import { addMonths, dayInMonth, eachMonth } from "@/lib/terms/calendar";
import type { TestDatabase } from "./database";
import { addContract, addReadings, type ContractOptions } from "./fixtures";

export const staffActor = (role: "operator" | "approver"): Actor => ({
  kind: "staff",
  userId: randomUUID(),
  name: role,
  role,
});
export const APPROVER = staffActor("approver");

type Form = Record<string, string | number | boolean>;

/** A contract supplied from 2025-01-01 at a steady 200 kW, with the moves that its customer and staff can make. */
export async function playContract(database: TestDatabase, options: ContractOptions = {}) {
  const contract = await addContract(database.db, { supplyStart: "2025-01-01", ...options });
  await addReadings(database.db, contract, "2025-01-01", "2025-12-31");
  const { id: contractId, customerId } = contract;
  const customer: Actor = {
    kind: "customer",
    userId: randomUUID(),
    name: "Customer",
    role: "administrator",
    customerId,
    siteIds: null,
  };
  const find = async (id: string) => (await database.db.select().from(requests).where(eq(requests.id, id)))[0]!;
  const billsOf = () => database.db.select().from(bills).where(eq(bills.contractId, contractId)).orderBy(bills.number);

  return {
    contract,
    customer,
    find,
    billsOf,
    draft: (today: string, kind: string, query: Record<string, string> = {}, actor: Actor = customer) =>
      draftRequest(database.context(today, actor), { contractId, kind, query, locale: "en" }),
    async send(today: string, kind: string, form: Form = {}, actor: Actor = customer) {
      const input = { idempotencyKey: randomUUID(), ...form, contractId, kind };
      return find((await submitRequest(database.context(today, actor), input)).id);
    },
    async decide(today: string, { id }: { id: string }, form: Form = {}, actor: Actor = APPROVER) {
      const input = { decision: "approved", idempotencyKey: randomUUID(), ...form, requestId: id };
      await decideRequest(database.context(today, actor), input);
      return find(id);
    },
    /** Runs each month early in the next, and gives the last month's bill if there is one. */
    async bill(firstMonth: string, lastMonth = firstMonth) {
      for (const billMonth of eachMonth(firstMonth, lastMonth)) {
        await inTransaction(database.context(dayInMonth(addMonths(billMonth, 1), 2)), (context) =>
          billContracts(context, { contractIds: [contractId], billMonth, mode: "draft-and-issue" }),
        );
      }
      return (await billsOf()).find((bill) => bill.billMonth === lastMonth && bill.kind === "monthly");
    },
    async heldFor(billMonth: string) {
      const isDraft = and(eq(billDrafts.contractId, contractId), eq(billDrafts.billMonth, billMonth));
      const [draft] = await database.db.select().from(billDrafts).where(isDraft);
      return draft?.problems.map((problem) => ("text" in problem ? problem.text.en : problem.missing.input)).join(" ");
    },
    async told() {
      const rows = await database.db
        .select()
        .from(notices)
        .where(eq(notices.customerId, customerId))
        .orderBy(notices.createdAt);
      return rows.filter((row) => row.kind !== "bill").map(({ title, body }) => ({ title: title.en, body: body.en }));
    },
  };
}

export const amountsOf = (bill: typeof bills.$inferSelect | undefined, kind: string): number[] =>
  bill!.priced.lines.filter((line) => line.kind === kind).map((line) => Number(line.amount));
