import { eq, inArray } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { correctionRuns } from "@/db/schema/corrections";
import { findOutdatedJob } from "@/lib/money/ledger/corrections/start-run";
import { searchCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { correct, expectSoundBooks, waitingCharges } from "../support/ledger";
import { useReleased } from "./use-released";

const { database, contractOf } = useReleased();
const context = () => database.context("2025-11-20");

describe("bills that were issued under version 1 of the rules", () => {
  it("are told from tampered ones", async () => {
    const { faults, outdated } = await verifyBooks(context());
    const found = await database.db
      .select({ number: contracts.number })
      .from(bills)
      .innerJoin(contracts, eq(contracts.id, bills.contractId))
      .where(inArray(bills.number, outdated));
    expect(faults).toEqual([]);
    expect(found.map((row) => row.number)).toEqual(expect.arrayContaining(["OWN-METER", "DAY-ONE", "AGREED"]));
  });

  it("appear among the corrections to consider, once", async () => {
    for (let round = 0; round < 2; round++) await findOutdatedJob.run(context(), {});
    await drainJobs(context());
    const differences = async (name) =>
      (await searchCorrectionDrafts(context(), { q: name })).rows.map((row) => row.afterYen! - row.beforeYen);
    expect(await differences("OWN-METER")).toEqual([-140_000]);
    expect(await differences("MAIN-METER")).toEqual([140_000]);
    expect(await differences("DAY-ONE")).toEqual([1592 - 1396, -20_000]);
    expect(await database.db.$count(correctionRuns)).toBe(2);
  });

  it("give back the interest that construction bore, once corrected", async () => {
    const contract = await contractOf("AGREED");
    const before = await waitingCharges(database.db, contract);
    for (const name of ["AGREED", "DAY-ONE", "OWN-METER"] as const) await correct(context(), await contractOf(name));
    expect(await waitingCharges(database.db, contract)).toHaveLength(before.length - 1);
    await expectSoundBooks(context());
  });
});
