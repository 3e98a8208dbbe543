import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { eq } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { withClient } from "@/db/connect";
import { spotPrices } from "@/db/schema/rates";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { eachMonth } from "@/lib/terms/calendar";
import { signIn } from "@/lib/platform/accounts/sign-in";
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
