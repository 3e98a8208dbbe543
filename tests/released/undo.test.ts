import { and, eq } from "drizzle-orm";
import { expect, it } from "vitest";
import { bills } from "@/db/schema/bills";
import { ledgerEntries } from "@/db/schema/ledger";
import { undoEntry } from "@/lib/money/ledger/undo-entry";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { moveSite } from "@/lib/service/undo/move-site";
import { voidBill } from "@/lib/service/undo/void-bill";
import { addCustomer } from "../support/fixtures";
import { expectSoundBooks } from "../support/ledger";
import { useReleased } from "./use-released";

const { database, contractOf } = useReleased();
const context = () => database.context("2025-11-20");
const reason = "入力の誤り";

it("puts right what version 1 stored: a site under the wrong company, a charge and a deposit", async () => {
  const [wrong, other] = [await contractOf("CORRECTED"), await contractOf("AGREED")];
  const right = await addCustomer(database.db, { number: "RIGHT" });
  await moveSite(context(), { siteId: wrong.siteId, customerNumber: "RIGHT", reason });
  expect((await viewBalances(context(), wrong.customerId)).owedYen).toBe(0);
  expect((await viewBalances(context(), right.id)).open).toHaveLength(1);

  const [charge] = await database.db
    .select()
    .from(bills)
    .where(and(eq(bills.contractId, other.id), eq(bills.kind, "charges")));
  const { creditYen } = await viewBalances(context(), other.customerId);
  await voidBill(context(), { billId: charge!.id, reason });
  expect((await viewBalances(context(), other.customerId)).creditYen).toBe(creditYen + 110_000);

  const [receipt] = await database.db.select().from(ledgerEntries).where(eq(ledgerEntries.event, "depositReceived"));
  await undoEntry(context(), { customerId: receipt!.customerId, entryId: receipt!.id, reason });
  expect((await viewBalances(context(), receipt!.customerId)).depositYen).toBe(0);
  await expectSoundBooks(context());
});
