import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, it } from "vitest";
import { loadCorrectionDrafts } from "@/lib/money/ledger/corrections/issue-corrections";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { Forbidden, NotFound } from "@/lib/platform/use-case/errors";
import { announceRenewals } from "@/lib/service/contracts/announce-renewals";
import { viewOwnContract } from "@/lib/service/contracts/view-own-contract";
import { answerRequest, withdrawRequest } from "@/lib/service/requests/follow-up-request";
import { downloadRequestPdf } from "@/lib/service/requests/request-pdf";
import { revokeApproval } from "@/lib/service/requests/revoke-approval";
import { searchRequests } from "@/lib/service/requests/search-requests";
import { viewRequest } from "@/lib/service/requests/view-request";
import { announceRevision, withdrawRevision } from "@/lib/service/revisions/announce-revision";
import { confirmRevisionsJob } from "@/lib/service/revisions/revision-notices";
import { moveMeteringDay } from "@/lib/supply/calendars/move-metering-day";
import { savePower } from "@/lib/supply/contracts/save-power";
import { recordCurtailment } from "@/lib/supply/curtailments/record-curtailment";
import { saveBackup, saveReserve } from "@/lib/supply/standby/save-standby-terms";
import { viewStandby } from "@/lib/supply/standby/view-standby";
import { useDatabase } from "../support/database";
import { addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { correct, expectSoundBooks, pay, waitingCharges } from "../support/ledger";
import { pdfText, pdfTextOnPaper, squeezed } from "../support/pdf-text";
import { amountsOf, APPROVER, playContract, staffActor } from "../support/requests";

const database = useDatabase();
const leave = { reason: "switch" };
const operator = staffActor("operator");
const keyed = (input: object) => ({ ...input, idempotencyKey: randomUUID() });

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-02", "2026-01");
});

describe("a request", () => {
  it("is asked about, answered and approved, with a notice and a document for each side", async () => {
    const site = await playContract(database, { siteName: "Works" });
    await site.bill("2025-02");
    const request = await site.send("2025-02-10", "cancel", { reason: "closure", note: "The lease ends." });
    expect(request).toMatchObject({ number: expect.stringMatching(/^R2025-\d{5}$/), decideBy: "2025-02-24" });
    await expect(site.decide("2025-02-11", request, { decision: "asked" })).rejects.toThrow("Enter the reason");
    await site.decide("2025-02-11", request, { decision: "asked", message: "When?" });
    const customer = database.context("2025-02-12", site.customer);
    await answerRequest(customer, keyed({ requestId: request.id, answer: "In May." }));
    const { outcome } = await site.decide("2025-02-13", request, { waived: true, message: "Unavoidable." });
    expect(outcome!.totalYen).toBe(0);
    expect((await site.bill("2025-03", "2025-06"))!.priced.fees).toBe(0);
    expect((await site.told()).map(({ title }) => title)).toEqual([
      "Received: Cancellation (Works)",
      "We have a question: Cancellation (Works)",
      "Approved: Cancellation (Works)",
    ]);

    const view = await viewRequest(customer, request.id, "en");
    expect(view.events.map(({ byName }) => byName)).toEqual(["Customer", "", "Customer", ""]);
    expect(view.bill?.billMonth).toBe("2025-06");
    const textOf = async (isApproval: boolean) =>
      pdfText((await downloadRequestPdf(customer, { requestId: request.id, isApproval, locale: "ja" })).body);
    expect(await textOf(false)).toContain("2,970,000円");
    expect(await textOf(true)).toContain("Unavoidable.");
  });

  it("is sent once and decided once, however many try at the same time", async () => {
    const site = await playContract(database);
    const form = { newKw: 700, idempotencyKey: randomUUID() };
    const [first, second] = await Promise.all([
      site.send("2025-02-10", "power", form),
      site.send("2025-02-10", "power", form),
    ]);
    expect(second.id).toBe(first.id);
    const outcomes = await Promise.allSettled([
      site.decide("2025-02-11", first, { seenEvents: 1 }),
      site.decide("2025-02-11", first, { seenEvents: 1, decision: "rejected", message: "No." }, staffActor("approver")),
      site.decide("2025-02-11", first, { seenEvents: 1, decision: "asked", message: "Why?" }, staffActor("approver")),
    ]);
    expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
    expect(await site.told()).toHaveLength(2);
  });

  it("is never approved by whoever entered it, and counts from the day the letter came", async () => {
    const site = await playContract(database);
    await expect(site.send("2025-03-05", "cancel", { ...leave, noticeDate: "2025-03-06" }, APPROVER)).rejects.toThrow(
      "up to today",
    );
    const request = await site.send(
      "2025-03-05",
      "cancel",
      { ...leave, channel: "occto", noticeDate: "2025-03-01" },
      APPROVER,
    );
    expect(request.effectiveOn).toBe("2025-05-31");
    await expect(site.decide("2025-03-05", request)).rejects.toThrow("another approver");
    await expect(site.decide("2025-03-05", request, {}, operator)).rejects.toThrow(Forbidden);
    await expect(
      site.decide("2025-03-05", request, { waived: true, message: "Kind." }, staffActor("approver")),
    ).rejects.toThrow("closure or a move");
    expect((await site.decide("2025-03-05", request, {}, staffActor("approver"))).state).toBe("approved");
  });

  it("is refused with a reason where it conflicts, or where the figures have moved", async () => {
    const site = await playContract(database);
    const early = await site.send("2025-02-10", "power", { newKw: 700 });
    await expect(site.send("2025-02-10", "power", { newKw: 650 })).rejects.toThrow(
      `${early.number}, for a change on 1 May 2025`,
    );
    const late = await site.send("2025-02-10", "power", { newKw: 800, wishedDate: "2025-06-01" });
    await expect(site.decide("2025-02-11", late)).rejects.toThrow("Decide that one first");
    await expect(site.send("2025-03-02", "cancel", { ...leave, seen: "2025-05-31/unknown" })).rejects.toThrow(
      "has changed",
    );

    const end = await site.send("2025-02-12", "cancel", leave);
    await expect(site.send("2025-02-12", "non-renewal", { termEnd: "2027-01-31" })).rejects.toThrow("still open");
    await site.decide("2025-02-13", early);
    await site.decide("2025-02-13", end);
    await expect(site.decide("2025-02-13", late)).rejects.toThrow("ends on 31 May 2025");
    await expect(site.send("2025-02-14", "cancel", leave)).rejects.toThrow("already set to end");
    const withdraw = (id: string) =>
      withdrawRequest(database.context("2025-02-14", site.customer), keyed({ requestId: id }));
    await expect(withdraw(end.id)).rejects.toThrow("already been approved");
    await withdraw(late.id);
    expect((await site.find(late.id)).state).toBe("withdrawn");
  });

  it("can be taken back after approval, latest first, even once it is billed", async () => {
    const site = await playContract(database);
    const revoke = (today: string, { id }: { id: string }) =>
      revokeApproval(database.context(today, APPROVER), keyed({ requestId: id, message: "A mistake." }));
    const more = await site.decide("2025-01-11", await site.send("2025-01-10", "power", { newKw: 700 }));
    const most = await site.decide(
      "2025-01-11",
      await site.send("2025-01-10", "power", { newKw: 800, wishedDate: "2025-05-01" }),
    );
    const lapse = await site.decide(
      "2025-01-11",
      await site.send("2025-01-10", "non-renewal", { termEnd: "2027-01-31" }),
    );
    const end = await site.decide("2025-01-13", await site.send("2025-01-12", "cancel", leave));
    await expect(revoke("2025-01-14", more)).rejects.toThrow("Take that back first");
    await expect(revoke("2025-01-14", lapse)).rejects.toThrow("Take that back first");
    const byHand = {
      contractId: site.contract.id,
      fromDay: more.effectiveOn,
      kind: "negotiated",
      kw: 650,
      reason: "-",
    };
    await expect(savePower(database.context("2025-01-14"), byHand)).rejects.toThrow("An approved request");
    await revoke("2025-01-14", most);
    await revoke("2025-01-14", end);
    expect((await viewRequest(database.context("2025-01-14"), end.id, "en")).supply.dates.lastSupplyDay).toBe(
      "2027-01-31",
    );
    expect(await site.bill("2025-05", "2025-06")).toMatchObject({ contractKw: 700, priced: { fees: 0 } });
    await revoke("2025-07-03", more);
    expect((await site.billsOf()).filter((bill) => !bill.supersededOn).at(-1)).toMatchObject({ contractKw: 600 });
  });

  it("holds the bill that it would change", async () => {
    const site = await playContract(database);
    const request = await site.send("2025-01-10", "cancel", leave);
    expect(await site.bill("2025-02", "2025-05")).toBeUndefined();
    expect(await site.heldFor("2025-05")).toContain(request.number);
    await site.decide("2025-05-06", request);
    expect(amountsOf(await site.bill("2025-05"), "cancellationFee")).toEqual([2_970_000]);
  });
});

describe("an end within billed days", () => {
  type Site = Awaited<ReturnType<typeof playContract>>;
  const today = "2025-06-10";
  const endLate = async (site: Site, agreedLastDay: string) =>
    site.decide(today, await site.send(today, "cancel", { ...leave, channel: "occto" }, operator), {
      agreedLastDay,
      message: "Switched.",
    });
  async function corrected(site: Site) {
    await correct(database.context(today), site.contract);
    await expectSoundBooks(database.context(today));
    return (await site.billsOf()).filter((bill) => bill.correctsBillId);
  }

  // The fee, and 0.2 × (900,000 a month + 96,000 a day) from 1 January.
  it.each([
    ["2025-04-15", 2_970_000 + 2_646_000],
    ["2025-04-30", 2_970_000 + 3_024_000],
  ])("on %s costs what its estimate says, through correcting bills", async (lastDay, feesYen) => {
    const site = await playContract(database);
    await site.bill("2025-02", "2025-06");
    const { outcome } = await endLate(site, lastDay);
    expect(outcome!.totalYen).toBe(feesYen);
    expect(outcome!.words.en.warnings.join()).toContain("has been billed");
    const listed = await loadCorrectionDrafts(database.db, [site.contract.id]);
    const [final, later] = await corrected(site);
    expect(listed.map((each) => each.amountDueYen)).toEqual([final!.amountDueYen, 0]);
    expect([final, later]).toMatchObject([{ lastDay, priced: { fees: feesYen } }, { amountDueYen: 0 }]);
  });

  it("takes the charges of requests off the bills after it, and keeps a discount that they gave", async () => {
    const site = await playContract(database);
    const agree = { agreesToYoung: true, agreedDate: "2025-05-01", message: "Agreed." };
    await site.decide("2025-02-11", await site.send("2025-02-10", "power", { newKw: 500 }), agree);
    await site.decide("2025-02-13", await site.send("2025-02-12", "cancel", leave));
    await site.bill("2025-02", "2025-05");
    const curtailed = { contractId: site.contract.id, month: "2025-05", supply: "main", days: 1, hours: 5 };
    await recordCurtailment(database.context("2025-06-03"), curtailed);
    expect(amountsOf(await site.bill("2025-06"), "settlement")).toHaveLength(2);
    const form = { ...leave, channel: "occto", noticeDate: "2025-01-20" };
    await site.decide(today, await site.send(today, "cancel", form, operator));
    expect(await corrected(site)).toMatchObject([
      { lastDay: "2025-04-30", priced: { fees: 2_970_000 + 3_024_000, amounts: { curtailment: "-9000.00" } } },
      { amountDueYen: 0 },
    ]);
  });

  it("is refused where another system billed that day", async () => {
    const site = await playContract(database, { firstBillMonth: "2025-05" });
    await site.bill("2025-05");
    await expect(endLate(site, "2025-03-20")).rejects.toThrow(/before the contract was moved in.*1 Apr 2025 or later/);
  });
});

describe("other ends", () => {
  it("non-renewal costs nothing up to its deadline", async () => {
    const site = await playContract(database, { supplyStart: "2023-04-10", firstBillMonth: "2025-02" });
    await expect(site.send("2025-02-01", "non-renewal", { termEnd: "2025-04-30" })).rejects.toThrow(
      "next one is 30 Apr 2026",
    );
    await site.decide("2025-02-03", await site.send("2025-01-31", "non-renewal", { termEnd: "2025-04-30" }));
    expect(await site.bill("2025-02", "2025-05")).toMatchObject({ lastDay: "2025-04-30", priced: { fees: 0 } });
  });

  it("withdrawal before supply has a bill of its own, and no other", async () => {
    const site = await playContract(database, { supplyStart: "2025-04-01" });
    await expect(site.send("2025-04-01", "withdrawal")).rejects.toThrow("not open to this contract");
    await site.decide("2025-03-11", await site.send("2025-03-10", "withdrawal"), {
      constructionYen: "110,000",
      message: "Poles.",
    });
    await site.bill("2025-04", "2025-05");
    expect(await site.billsOf()).toMatchObject([{ kind: "charges", totalYen: 1_010_000 }]);
  });

  it.each([
    ["notice", "2025-06-30"],
    ["non-renewal", "2027-01-31"],
    ["force-majeure", "2025-03-04"],
    ["anti-social", "2025-03-04"],
  ])("the retailer's %s runs from its approval", async (ground, lastDay) => {
    const site = await playContract(database);
    const request = await site.send("2025-03-01", "retailer-end", { ground, note: "Why." }, operator);
    expect((await site.decide("2025-03-04", request)).effectiveOn).toBe(lastDay);
  });

  it("a withdrawal's bill that is paid late brings no further bill", async () => {
    const site = await playContract(database, { supplyStart: "2025-12-01" });
    await site.decide("2025-01-11", await site.send("2025-01-10", "withdrawal"));
    await pay(database.context("2025-04-10"), site.contract, 900_000);
    await site.bill("2025-04");
    expect(await site.billsOf()).toHaveLength(1);
  });

  it("termination for cause is hidden until it is given, and calls in every debt", async () => {
    const site = await playContract(database);
    const unpaid = await site.bill("2025-02");
    const form = { ground: "cause", wishedLastDay: "2025-03-05", note: "Unpaid bills." };
    await expect(site.send("2025-03-03", "retailer-end", form)).rejects.toThrow(NotFound);
    const request = await site.send("2025-03-03", "retailer-end", form, operator);
    const customer = database.context("2025-03-03", site.customer);
    await expect(viewRequest(customer, request.id, "en")).rejects.toThrow(NotFound);
    expect([(await searchRequests(customer, {})).total, await site.told()]).toEqual([0, []]);

    await site.decide("2025-03-04", request, { letterArrivesOn: "2025-03-04" });
    expect((await site.told())[0]!.body).toMatch(/Last day of supply: 19 Mar 2025[^]*Unpaid bills/);
    expect((await loadOpenBills(database.db, undefined)).find((bill) => bill.id === unpaid!.id)!.dueOn).toBe(
      "2025-03-04",
    );
    expect(await site.bill("2025-03", "2025-04")).toMatchObject({ lastDay: "2025-03-19", priced: { fees: 0 } });
  });

  it("a termination that is taken back gives the bills their due dates back, and drops the interest", async () => {
    const site = await playContract(database);
    const bill = (await site.bill("2025-02"))!;
    const form = { ground: "cause", note: "Insolvent." };
    const end = await site.decide("2025-03-04", await site.send("2025-03-03", "retailer-end", form, operator), {
      letterArrivesOn: "2025-03-04",
    });
    await pay(database.context("2025-03-10"), site.contract, 1_000_000);
    expect(await waitingCharges(database.db, site.contract)).toHaveLength(1);
    await revokeApproval(database.context("2025-03-11", APPROVER), keyed({ requestId: end.id, message: "A mistake." }));
    expect((await loadOpenBills(database.db, undefined)).find(({ id }) => id === bill.id)!.dueOn).toBe(bill.dueOn);
    expect(await waitingCharges(database.db, site.contract)).toEqual([]);
  });
});

it("a certificate reduces the surcharge from the next May bill until it is revoked", async () => {
  const site = await playContract(database);
  const form = { percent: "80", reference: "A-1" };
  await site.decide("2025-03-11", await site.send("2025-03-10", "certificate", form));
  await expect(site.send("2025-03-12", "certificate", form)).rejects.toThrow("already recorded");
  await site.decide("2025-04-21", await site.send("2025-04-20", "certificate-revoked", { revokedOn: "2025-04-15" }));
  await site.bill("2025-04", "2025-06");
  expect((await site.billsOf()).map((bill) => amountsOf(bill, "surchargeReduction"))).toEqual([[], [-458_496], []]);
});

describe("a price revision", () => {
  const revise = (today: string, input: object) =>
    announceRevision(database.context(today, APPROVER), keyed({ reason: "Costs rose.", ...input }));

  it("applies from each metering day to those who keep silent, and ends the contracts of those who refuse in time", async () => {
    const silent = await playContract(database, { meteringDay: 15, supplyStart: "2025-01-15" });
    const leaving = await playContract(database);
    const group = {
      numbers: `${silent.contract.number}、${leaving.contract.number}`,
      basicChange: "100",
      energyChange: "-0.5",
    };
    await expect(revise("2025-02-14", { ...group, startsOn: "2025-03-01" })).rejects.toThrow("15 days ahead");
    const { id } = await revise("2025-02-01", { ...group, startsOn: "2025-03-01" });
    expect((await silent.told())[0]!.body).toMatch(/¥1,500 → ¥1,600.00\/kW[^]*from 15 Mar 2025[^]*by 28 Feb 2025/);

    await expect(leaving.send("2025-02-15", "price-refusal", { pricesFrom: "2025-03-01" })).rejects.toThrow("not open");
    await leaving.decide("2025-02-17", await leaving.send("2025-02-14", "price-refusal", { pricesFrom: "2025-03-01" }));
    await expect(withdrawRevision(database.context("2025-02-18"), { revisionId: id })).rejects.toThrow(
      "refuses this revision",
    );
    expect(await leaving.bill("2025-02", "2025-03")).toMatchObject({ lastDay: "2025-02-28", priced: { fees: 0 } });
    await silent.bill("2025-03", "2025-04");
    expect((await silent.billsOf()).map((bill) => bill.priced.amounts.basic)).toEqual(["900000.00", "960000.00"]);

    for (const today of ["2025-03-14", "2025-03-20", "2025-03-21"])
      await confirmRevisionsJob.run(database.context(today), {});
    const after = async (site: typeof silent) =>
      (await site.told()).filter(({ title }) => title.includes("have changed"));
    expect(await after(silent)).toMatchObject([{ body: expect.stringContaining("Retailer: 試験でんき株式会社") }]);
    expect(await after(leaving)).toEqual([]);
  });

  it("never reaches one who refused it, even where the metering day is then moved earlier", async () => {
    const site = await playContract(database, { meteringDay: 20, supplyStart: "2025-01-20" });
    await revise("2025-01-25", { numbers: site.contract.number, energyChange: "5", startsOn: "2025-02-20" });
    await site.decide("2025-02-02", await site.send("2025-02-01", "price-refusal", { pricesFrom: "2025-02-20" }));
    const move = { area: "tokyo", meteringDay: 20, month: "2025-02", movedTo: "2025-02-18" };
    await moveMeteringDay(database.context("2025-02-10"), move);
    expect(amountsOf(await site.bill("2025-02", "2025-03"), "energy")).toEqual([2 * 96_000]);
  });

  it("can be refused by a contract whose supply has not started", async () => {
    const site = await playContract(database, { supplyStart: "2025-04-20" });
    await revise("2025-03-01", { numbers: site.contract.number, energyChange: "5", startsOn: "2025-05-01" });
    const { estimate } = await site.send("2025-04-16", "price-refusal", { pricesFrom: "2025-05-01" });
    expect(estimate).toMatchObject({ effectiveOn: "2025-04-30", totalYen: 0 });
  });

  it("that left a contract out for ending reaches it, with full notice, when the end is taken back", async () => {
    const [site, other] = [await playContract(database), await playContract(database)];
    const end = await site.decide("2025-01-11", await site.send("2025-01-10", "cancel", leave));
    const numbers = `${site.contract.number} ${other.contract.number}`;
    await revise("2025-02-01", { numbers, basicChange: "100", startsOn: "2025-05-01" });
    await revise("2025-02-02", { numbers, basicChange: "10", startsOn: "2025-06-01" });
    await revise("2025-02-03", { numbers: other.contract.number, basicChange: "1", startsOn: "2025-09-01" });
    await revokeApproval(database.context("2025-04-20", APPROVER), keyed({ requestId: end.id, message: "Staying." }));
    expect((await site.told()).map(({ body }) => body).join()).toMatch(/from 1 Jun 2025[^]*by 17 May 2025/);
    await site.bill("2025-06", "2025-10");
    expect((await site.billsOf()).map((bill) => Number(bill.priced.amounts.basic) / 600)).toEqual([
      1500, 1600, 1610, 1610, 1610,
    ]);
  });

  describe("of reserve and backup prices", () => {
    async function withStandby() {
      const site = await playContract(database);
      const [staff, from] = [database.context("2025-01-05"), { contractId: site.contract.id, fromDay: "2025-01-01" }];
      await addReadings(database.db, site.contract, "2025-01-01", "2025-04-30", { kwh: 0, meter: "reserve" });
      await saveReserve(staff, { ...from, kw: 100, basicUnit: 90 });
      const backup = { kw: 200, basicUnit: 1000, idlePercent: 30, scheduledUnit: 15, unscheduledUnit: 25 };
      await saveBackup(staff, { ...from, ...backup, meter: "main" });
      return { site, staff, contractId: site.contract.id };
    }

    it("is told, can be refused, and outlasts a change of kW or an end before it", async () => {
      const { site, staff, contractId } = await withStandby();
      const changes = { reserveBasicChange: "10", backupBasicChange: "100", backupEnergyChange: "2" };
      await revise("2025-01-10", { numbers: site.contract.number, ...changes, startsOn: "2025-03-01" });
      expect((await site.told())[0]!.body).toMatch(/¥90 → ¥100.00\/kW[^]*¥1,000 → ¥1,100.00[^]*¥25 → ¥27.00\/kWh/);
      expect((await site.draft("2025-02-14", "price-refusal")).assessed?.estimate.effectiveOn).toBe("2025-02-28");
      const sameDay = { contractId, fromDay: "2025-03-01", kw: 100, basicUnit: 500 };
      await expect(saveReserve(staff, sameDay)).rejects.toThrow("told of these prices");
      for (const [supply, newKw, agreedDate] of [
        ["reserve", 50, "2025-02-01"],
        ["backup", 0, "2025-04-01"],
      ]) {
        const request = await site.send("2025-01-20", "standby", { supply, newKw });
        await site.decide("2025-01-20", request, { agreedDate, agreesToYoung: true, message: "Agreed." });
      }
      await site.bill("2025-02", "2025-05");
      expect(
        (await site.billsOf()).slice(1).map(({ priced: { amounts } }) => [amounts.reserveBasic, amounts.backupBasic]),
      ).toEqual([
        ["4500.00", "60000.00"],
        ["5000.00", "66000.00"],
        ["5000.00", undefined],
      ]);
    });

    it("sets one contract's outright, builds on the one before, and can be withdrawn", async () => {
      const { site, staff, contractId } = await withStandby();
      const main = { contractId, basicUnit: "1500", all: "20" };
      await revise("2025-01-10", { ...main, scheduledUnit: "18", startsOn: "2025-03-01" });
      const group = { numbers: site.contract.number, backupEnergyChange: "1", startsOn: "2025-04-01" };
      const { id } = await revise("2025-01-11", group);
      const prices = async () =>
        (await viewStandby(staff, contractId)).backups.map((row) => row.terms?.energyUnits.scheduled);
      expect(await prices()).toEqual(["19.00", "18", "15"]);
      await withdrawRevision(database.context("2025-01-12"), { revisionId: id });
      expect(await prices()).toEqual(["18", "15"]);
    });
  });

  it("sets one contract's prices outright, and can be withdrawn before it starts", async () => {
    const site = await playContract(database);
    const { id } = await revise("2025-02-01", {
      contractId: site.contract.id,
      startsOn: "2025-04-01",
      basicUnit: "1550",
      all: "21",
    });
    const prices = async () =>
      (await viewOwnContract(database.context("2025-02-02", site.customer), site.contract.id)).prices;
    expect((await prices())[1]).toMatchObject({ fromDay: "2025-04-01", basicUnit: "1550", energyUnits: { all: "21" } });
    await expect(withdrawRevision(database.context("2025-04-01"), { revisionId: id })).rejects.toThrow("reason");
    await withdrawRevision(database.context("2025-02-02"), { revisionId: id });
    expect([(await prices()).length, (await site.told()).length]).toEqual([1, 2]);
  });
});

describe("a renewal", () => {
  const daily = async (...days: string[]) => {
    for (const today of days) await announceRenewals(database.context(today));
  };

  it("is announced ahead, near its deadline and afterwards, once each", async () => {
    const site = await playContract(database, {
      supplyStart: "2020-04-10",
      contractDate: "2020-03-01",
      siteName: "Works",
    });
    await daily(
      "2021-12-01",
      "2021-12-02",
      "2021-12-03",
      "2022-01-17",
      "2022-01-31",
      "2022-02-01",
      "2022-05-01",
      "2022-05-02",
    );
    const told = await site.told();
    expect(told.map(({ title }) => title)).toEqual([
      "Your contract renews after 30 Apr 2022 (Works)",
      "Notice of non-renewal is due by 31 Jan 2022 (Works)",
      "Your contract has been renewed (Works)",
    ]);
    expect(told[0]!.body).toContain("1 May 2022 – 30 Apr 2023");
    expect(told[2]!.body).toMatch(
      /1 May 2022 – 30 Apr 2023[^]*Supply point number: 03-[^]*1 Mar 2020[^]*試験でんき[^]*試験町/,
    );
  });

  it("catches up with the present term alone, and passes over a contract that ends or renewed elsewhere", async () => {
    const supplyStart = "2012-04-10";
    const old = await playContract(database, { supplyStart });
    const movedIn = await playContract(database, { supplyStart, firstBillMonth: "2018-08" });
    const ending = await playContract(database, {
      supplyStart,
      firstBillMonth: "2018-08",
      lastSupplyDay: "2019-04-30",
    });
    await daily("2018-09-01");
    expect([(await old.told()).length, await movedIn.told()]).toEqual([1, []]);
    await daily("2019-03-01");
    expect([(await movedIn.told())[0]!.body, await ending.told()]).toEqual([expect.stringContaining("has passed"), []]);
  });
});

it("prints every line of a long note and of a long answer", async () => {
  const play = await playContract(database);
  const lines = (word: string): string[] => Array.from({ length: 90 }, (_, index) => `${word}${index + 1}行目`);
  const request = await play.send("2025-02-10", "cancel", { ...leave, note: lines("備考").join("\n") });
  await play.decide("2025-02-11", request, { message: lines("回答").join("\n") });
  const { body } = await downloadRequestPdf(database.context("2025-06-11"), {
    requestId: request.id,
    isApproval: true,
    locale: "ja",
  });
  const printed = squeezed(await pdfTextOnPaper(body));
  expect([...lines("備考"), ...lines("回答")].filter((line) => !printed.includes(line))).toEqual([]);
});
