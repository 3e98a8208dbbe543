import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { users } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { eq, ne } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { withClient } from "@/db/connect";
import { spotPrices } from "@/db/schema/rates";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { loadAccounts } from "@/lib/platform/accounts/account";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { findEInvoice } from "@/lib/service/bills/bill-e-invoice";
import { viewBills } from "@/lib/service/bills/view-bill";
import { eachMonth } from "@/lib/terms/calendar";
import { signIn } from "@/lib/platform/accounts/sign-in";
import { expectSoundInvoice } from "../support/e-invoice";
import { addRates, runMonth } from "../support/fixtures";
import { expectSoundBooks } from "../support/ledger";
import { PASSWORD } from "../support/users";
import { accountTools } from "../support/visits";
import { RELEASED_BACKUP, useReleased } from "./use-released";

const { database, contractOf } = useReleased();

function rowsByTable() {
  const counts = {};
  let table;
  for (const line of gunzipSync(readFileSync(RELEASED_BACKUP)).toString().trim().split("\n")) {
    const record = JSON.parse(line);
    if (record.type === "table") counts[(table = record.name)] = 0;
    if (record.type === "rows") counts[table] += record.text.split("\n").length - 1;
  }
  return counts;
}

describe("a backup of version 1", () => {
  it("comes back with every row of every table", async () => {
    const saved = rowsByTable();
    expect(Object.keys(saved)).toHaveLength(95);
    for (const [table, rows] of Object.entries(saved)) {
      const { rowCount } = await withClient(database.url, (client) => client.query(`select from "${table}"`));
      expect(rows, table).toBeGreaterThan(0);
      expect(rowCount, table).toBeGreaterThanOrEqual(rows);
    }
  });

  it("passes verify", async () => {
    expect(await verifyBooks(database.context("2025-11-20"))).toMatchObject({ faults: [], bills: 377 });
  });

  it("lets its users sign in", async () => {
    const visit = await accountTools(database).visit();
    await expect(signIn(visit, { email: "released@example.com", password: PASSWORD })).resolves.toBeDefined();
  });

  it("keeps each user's password and second factor, as a person of their own", async () => {
    const records = gunzipSync(readFileSync(RELEASED_BACKUP))
      .toString()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const at = records.findIndex(({ type, name }) => type === "table" && name === "users");
    const saved = parse<Record<string, string>>(records[at + 1].text, {
      delimiter: "\t",
      quote: false,
      columns: records[at].columns,
    });
    const stored = (text: string | undefined) => (text === "\\N" ? null : text);
    expect(saved.some((user) => stored(user.totp_key))).toBe(true);
    for (const user of saved) {
      expect(await loadAccounts(database.db, eq(users.id, user.id!))).toMatchObject([
        {
          role: user.role,
          personId: stored(user.password_hash) && user.id,
          passwordHash: stored(user.password_hash),
          totpKey: stored(user.totp_key),
        },
      ]);
    }
  });

  it("has an e-invoice for every bill, with that bill's own tax and sum to pay", async () => {
    const { db } = database;
    await db.update(customers).set({ corporateNumber: "6999900001001" });
    const retailer = await loadRetailer(db);
    const all = await viewBills(database.context("2025-11-20"), ne(bills.kind, "opening"));
    expect(all.length).toBeGreaterThan(350);
    for (const bill of all) {
      const { body } = (await findEInvoice(db, bill, retailer, "ja"))!;
      const invoice = expectSoundInvoice(body, { taxYen: bill.taxYen, toPayYen: bill.amountDueYen - bill.offsetYen });
      if (bill.parties.paymentMethod === "transfer")
        expect(invoice.at("PaymentMeans/PayeeFinancialAccount/ID")).toBe("0999:001:1:1234567");
    }
  });

  it("goes on to bill the next month", async () => {
    const contract = await contractOf("CORRECTED");
    // The backup was taken partway through November's prices.
    await database.db.delete(spotPrices).where(eq(spotPrices.month, "2025-11"));
    await addRates(database.db, "2025-12", "2025-12");
    const context = database.context("2025-12-03");
    for (const month of eachMonth("2025-08", "2025-11")) await runMonth(context, month);
    const december = (await runMonth(context, "2025-12")).find((bill) => bill.contractId === contract.id);
    expect(december).toMatchObject({ kwh: 144_000, contractKw: 600 });
    await expectSoundBooks(context);
  });
});
