import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { remindOfExitsJob } from "@/lib/service/contracts/remind-of-exits";
import { viewOwnContract } from "@/lib/service/contracts/view-own-contract";
import { estimateOf } from "@/lib/service/requests/assess";
import type { ContractFacts } from "@/lib/service/requests/contract-facts";
import { problemsFrom } from "@/lib/service/requests/draft-request";
import { costOf, type Estimate } from "@/lib/service/requests/estimate";
import { findKind } from "@/lib/service/requests/kinds";
import { reviewRequest } from "@/lib/service/requests/view-request";
import { firstFree, listWaysOut } from "@/lib/service/requests/ways-out";
import { announceRevision } from "@/lib/service/revisions/announce-revision";
import { savePayment } from "@/lib/supply/contracts/save-payment";
import { saveBillingAddress } from "@/lib/supply/customers/billing-address";
import { addDays, addMonths, dayInMonth, eachMonth, firstDayOf, lastDayOf, later, monthOf } from "@/lib/terms/calendar";
import { billMonthOf } from "@/lib/terms/metering-period";
import { useDatabase } from "../support/database";
import { addRates, setUpRetailer } from "../support/fixtures";
import { key, noticesLike, spread } from "../support/ledger";
import { APPROVER, playContract } from "../support/requests";
import { SEED } from "../terms/inputs";

const database = useDatabase();
type Site = Awaited<ReturnType<typeof playContract>>;

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-01", "2026-01");
});

const revise = (site: Site, today: string, startsOn: string) =>
  announceRevision(database.context(today), {
    contractId: site.contract.id,
    startsOn,
    basicUnit: "1600",
    all: "21",
    reason: "改定",
    ...key(),
  });

/** Every end that the forms accept today, found by trying them and not by asking for the list. */
async function tryEveryForm(facts: ContractFacts, today: string) {
  const months = eachMonth(monthOf(today), addMonths(monthOf(today), 22));
  const asks: [string, object][] = [
    ["withdrawal", {}],
    ...months.flatMap((month): [string, object][] => [
      ["cancel", { reason: "switch", wishedLastDay: later(today, firstDayOf(month)) }],
      ["non-renewal", { termEnd: lastDayOf(month) }],
      ["price-refusal", { pricesFrom: dayInMonth(month, facts.supply.dates.meteringDay) }],
    ]),
  ];
  const found: { kind: string; estimate: Estimate; costYen: number }[] = [];
  for (const [kind, details] of asks) {
    await problemsFrom(async () => {
      const estimate = await estimateOf(findKind(kind), facts, { details, noticeDate: today });
      found.push({ kind, estimate, costYen: costOf(estimate)! });
    });
  }
  return found;
}

it("advises no way out when another is as early and cheaper", async () => {
  const cases = fc.record({
    meteringDay: fc.constantFrom(1, 2, 15, 31),
    daysOn: fc.integer({ min: 0, max: 760 }),
    revisionIn: fc.option(fc.integer({ min: 16, max: 200 })),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ meteringDay, daysOn, revisionIn }) => {
      const site = await playContract(database, { meteringDay });
      await site.bill(billMonthOf({ meteringDay }, "2025-01-01"), "2025-03");
      const today = addDays("2025-04-03", daysOn);
      if (revisionIn) await revise(site, today, addDays(today, revisionIn));
      const { facts } = await site.draft(today, "cancel");
      const tried = await tryEveryForm(facts, today);
      const ways = await listWaysOut(facts, today);

      for (const { estimate, costYen } of tried) {
        const advised = estimate.cheaper
          ? ways.find((way) => way.route === estimate.cheaper!.route && way.lastDay === estimate.cheaper!.lastDay)!
          : { costYen };
        const asEarly = tried.filter((other) => other.estimate.effectiveOn <= estimate.effectiveOn);
        expect(advised.costYen).toBe(Math.min(...asEarly.map((other) => other.costYen)));
      }
      const freeDays = tried.filter(({ costYen }) => costYen === 0).map(({ estimate }) => estimate.effectiveOn);
      expect(firstFree(ways)!.lastDay).toBe(freeDays.sort()[0]);

      // Its deadline is the last day on which it can be had.
      const { route, lastDay, noticeBy } = firstFree(ways)!;
      const isListedOn = async (day: string) =>
        (await listWaysOut(facts, day)).some((way) => way.route === route && way.lastDay === lastDay);
      expect([await isListedOn(noticeBy), await isListedOn(addDays(noticeBy, 1))]).toEqual([true, false]);
    }),
    { ...SEED, numRuns: 14, endOnFailure: true },
  );
}, 240_000);

describe("leaving", () => {
  it("tells whoever cancels that refusing the new prices is sooner and free, and the approver too while it lasts", async () => {
    const site = await playContract(database);
    await site.bill("2025-02", "2025-04");
    await revise(site, "2025-04-05", "2025-06-01");
    const request = await site.send("2025-04-10", "cancel", { reason: "switch" });
    expect(request.estimate.cheaper).toMatchObject({
      route: "price-refusal",
      lastDay: "2025-05-31",
      noticeBy: "2025-05-17",
    });
    expect(request.estimate.words.en.warnings[0]).toContain("can end on 31 May 2025 for nothing");
    const review = async (today: string) =>
      (await reviewRequest(database.context(today, APPROVER), { requestId: request.id, query: {}, locale: "en" }))
        .deciding!;
    expect((await review("2025-05-17")).estimate!.cheaper).toBeDefined();
    expect((await review("2025-05-18")).estimate!.cheaper).toBeUndefined();
  });

  it("costs nothing when it is waived, whatever installments it brings forward", async () => {
    const site = await playContract(database);
    await spread(database.context("2025-01-20"), {
      numbers: site.contract.number,
      billMonth: "2025-02",
      parts: 12,
      publicNoticeOn: "2025-01-10",
    });
    await site.bill("2025-02", "2025-04");
    const request = await site.send("2025-04-10", "cancel", { reason: "closure", note: "Closing." });
    const { deciding } = await reviewRequest(database.context("2025-04-11", APPROVER), {
      requestId: request.id,
      query: { waived: "on" },
      locale: "en",
    });
    expect(deciding).toMatchObject({ waivedYen: 8_300_400, needsReason: true });
    expect(deciding!.balances.overdueYen).toBeGreaterThan(0);
    expect(deciding!.estimate!.words.en.headlines.slice(1)).toMatchObject([
      { label: "Cost of leaving", value: "¥0" },
      { label: "Installments brought forward", value: "¥744,000" },
    ]);
  });

  it("reminds once of the renewal month's deadline, and offers it no longer when that has passed", async () => {
    const site = await playContract(database);
    const remind = async (today: string) => {
      await remindOfExitsJob.run(database.context(today), {});
      return (await noticesLike(database.db, `exit-deadline:renewal-month:2027-02-28:${site.contract.id}`)).map(
        ({ title }) => title.en,
      );
    };
    expect(await remind("2026-11-16")).toEqual([]);
    expect(await remind("2026-11-17")).toEqual([expect.stringContaining("tell us by 1 Dec 2026")]);
    expect(await remind("2026-11-18")).toHaveLength(1);
    const firstFreeOn = async (today: string) =>
      firstFree((await viewOwnContract(database.context(today, site.customer), site.contract.id)).waysOut);
    expect(await firstFreeOn("2026-12-01")).toMatchObject({ lastDay: "2027-02-28", noticeBy: "2026-12-01" });
    expect(await firstFreeOn("2026-12-02")).toMatchObject({ lastDay: "2028-01-31", route: "non-renewal" });
  });
});

describe("changing power", () => {
  it("leads with the net effect, and questions what looks like a slip", async () => {
    const site = await playContract(database);
    await site.bill("2025-02", "2026-01");
    const estimate = async (query: Record<string, string>) =>
      (await site.draft("2026-02-10", "power", query)).assessed!.estimate.words.en;
    // Demand is 200 kW. From 600 to 100 kW saves 750,000 a month, and costs 100 × 1,500 × 1.5 in excess.
    const reduced = await estimate({ newKw: "100", wishedDate: "2026-03-01" });
    expect(reduced.headlines[0]).toMatchObject({ value: "¥6,300,000 less", tone: "success" });
    expect(reduced.warnings.join()).toMatch(
      /Is 100 kW right.*cannot start on 1 Mar 2026.*two months' notice.*200 kW on the Jan 2026 bill/,
    );
    expect((await estimate({ newKw: "7600" })).warnings[0]).toContain(
      "High voltage normally serves less than 2,000 kW",
    );
    await expect(site.send("2026-02-10", "power", { newKw: 7600 })).rejects.toThrow(/^note:/);
    await expect(site.send("2026-02-10", "power", { newKw: 500, wishedDate: "2026-02-09" })).rejects.toThrow(
      "That day has passed",
    );
  });
});

describe("a customer's particulars", () => {
  it("addresses later bills to the site's own address, and notices to the registered one", async () => {
    const site = await playContract(database);
    const before = await site.bill("2025-02");
    const address = {
      siteId: site.contract.siteId,
      postalCode: "５３００００１",
      address: "大阪市北区1-1",
      attention: "工場経理",
    };
    await saveBillingAddress(database.context("2025-03-05", site.customer), address);
    expect((await site.bill("2025-03"))!.parties.recipient).toMatchObject({
      postalCode: "530-0001",
      attention: "工場経理",
    });
    expect((await site.send("2025-04-05", "cancel", { reason: "switch" })).parties.recipient).toEqual(
      before!.parties.recipient,
    );
  });

  it("changes the address and the payment method on approval, and holds no bill meanwhile", async () => {
    const site = await playContract(database);
    const address = await site.send("2025-01-10", "address", { postalCode: "1000005", address: "東京都千代田区2-2" });
    const payment = await site.send("2025-01-10", "payment", { method: "debit" });
    expect((await site.bill("2025-02"))!.parties.paymentMethod).toBe("transfer");
    await site.decide("2025-03-03", address);
    await expect(site.decide("2025-03-03", payment)).rejects.toThrow("No account is recorded");
    const account = { bankCode: "0001", branchCode: "001", accountNumber: "1234567", holderKana: "シケン" };
    await savePayment(database.context("2025-03-03"), {
      contractId: site.contract.id,
      paymentMethod: "transfer",
      ...account,
    });
    await site.decide("2025-03-03", payment);
    expect((await site.bill("2025-03"))!.parties).toMatchObject({
      paymentMethod: "debit",
      recipient: { address: "東京都千代田区2-2" },
    });
    await expect(site.send("2025-04-10", "payment", { method: "card" })).rejects.toThrow(/^method:/);
  });
});
