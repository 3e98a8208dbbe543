import { beforeEach, expect, it } from "vitest";
import { fileFromBytes } from "@/lib/formats/files/source";
import { writeCsv } from "@/lib/formats/files/write-csv";
import { formats } from "@/lib/i18n/format";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { recordPayment } from "@/lib/money/ledger/record-payment";
import { searchContractChoices } from "@/lib/money/ledger/view-accounts";
import { importFile } from "@/lib/platform/imports/import-file";
import { searchBills } from "@/lib/service/bills/search-bills";
import { orderPaper } from "@/lib/service/paper/order-paper";
import { announceRevision } from "@/lib/service/revisions/announce-revision";
import { savePastDemand } from "@/lib/supply/contracts/save-month-figures";
import { savePrices } from "@/lib/supply/contracts/save-prices";
import { searchContracts } from "@/lib/supply/contracts/search-contracts";
import { updateContract } from "@/lib/supply/contracts/update-contract";
import { createCustomer, updateCustomer } from "@/lib/supply/customers/save-customer";
import { saveRate } from "@/lib/supply/rates/save-rate";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { JUNE_YEN, key } from "../support/ledger";
import { staffActor } from "../support/requests";

// What a form is asked, and what keeps two tabs from undoing or doubling each other.
const database = useDatabase({ per: "test" });
const system = () => database.context("2025-07-10");
let serial = 0;
const viaForm = (form = {}) => ({
  ...database.context("2025-07-10", staffActor("administrator")),
  form: { digest: `${++serial}`, answers: [], ...form },
});

/** Gives the questions, and then answers them. */
async function asked(useCase, input, base = viaForm()) {
  const { problems } = await useCase(base, { ...input, ...key() }).then(
    () => ({ problems: [] }),
    (error) => error,
  );
  expect(problems.filter((problem) => !problem.answer)).toEqual([]);
  if (problems.length)
    await useCase(
      { ...base, form: { ...base.form, answers: problems.map((problem) => problem.answer) } },
      { ...input, ...key() },
    );
  return problems.map((problem) => problem.text.en).join(" ");
}

let contract;
beforeEach(async () => {
  await setUpRetailer(database.db);
  contract = await addContract(database.db, { supplyStart: "2024-01-01", firstBillMonth: "2025-07" });
});

async function billJune() {
  await addRates(database.db, "2025-07", "2025-07");
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
  return (await runMonth(database.context("2025-07-03"), "2025-07"))[0]!;
}

it("questions prices, rates and revisions that are far from usual, and no others", async () => {
  const prices = { contractId: contract.id, fromDay: "2025-08-01", bands: "flat" };
  expect(await asked(savePrices, { ...prices, basicUnit: "16.50", all: 185 })).toMatch(
    /basic price is 16.50.*energy price is 185/,
  );
  expect(await asked(savePrices, { ...prices, basicUnit: 1650, all: "18.5" })).toBe("");
  expect(
    await asked(saveRate, { table: "fuelPrices", firstMonth: "2026-01", crude: 70_000, lng: 880_000, coal: 20_000 }),
  ).toMatch(/LNG is 880,000/);
  expect(await asked(saveRate, { table: "capacityUnits", billMonth: "2026-01", unit: 78 })).toMatch(
    /capacity unit is 78/,
  );
  expect(await asked(announceRevision, { startsOn: "2025-10-01", energyChange: 150, reason: "改定" })).toMatch(
    /change of the energy price is 150/,
  );
});

it("questions past demand, and extra-high voltage at 500 kW", async () => {
  const demand = (billMonth, maxDemandKw) => asked(savePastDemand, { contractId: contract.id, billMonth, maxDemandKw });
  expect([await demand("2025-01", 290), await demand("2025-02", 310)]).toEqual(["", ""]);
  expect(await demand("2025-03", 2900)).toMatch(/2,900 kW stands among months of about 310 kW/);
  const details = {
    contractId: contract.id,
    contractNumber: contract.number,
    sizing: "negotiated",
    meteringDay: 1,
    supplyStart: "2024-01-01",
  };
  expect(await asked(updateContract, { ...details, voltage: "extra-high", contractKw: 500 })).toMatch(
    /extra-high voltage is 500 kW/,
  );
});

it("questions a payment that is old, large or already there", async () => {
  await billJune();
  const payment = { customerId: contract.customerId, method: "transfer", paidOn: "2025-07-09", amountYen: 1000 };
  expect(await asked(recordPayment, payment)).toBe("");
  expect(await asked(recordPayment, payment)).toMatch(/already booked/);
  expect(await asked(recordPayment, { ...payment, paidOn: "2015-07-09" })).toMatch(/six months ago/);
  expect(await asked(recordPayment, { ...payment, amountYen: 12 * JUNE_YEN })).toMatch(/far more than/);
});

it("questions a second customer of one name, and a second paper copy", async () => {
  expect(await asked(createCustomer, { number: "A1", name: "山田 商店" })).toBe("");
  expect(await asked(createCustomer, { number: "A2", name: "山田商店" })).toMatch(/already customer A1/);
  const copy = { billId: (await billJune()).id };
  expect([await asked(orderPaper, copy), await asked(orderPaper, copy)]).toEqual([
    "",
    expect.stringMatching(/already ordered/),
  ]);
});

it("warns of a file's unusual prices by command, and stores it", async () => {
  const row = {
    customerNumber: "B1",
    customerName: "乙",
    siteName: "本社",
    supplyPoint: "03".padEnd(22, "7"),
    contractNumber: "B1",
    voltage: "high",
    sizing: "negotiated",
    contractKw: 600,
    meteringDay: 1,
    supplyStart: "2025-07-01",
    bands: "flat",
    basicUnit: 1650,
    all: 185,
  };
  const report = await importFile(system(), {
    kind: "contracts",
    file: fileFromBytes("a.csv", writeCsv([Object.keys(row), Object.values(row)])),
  });
  expect(report).toMatchObject({
    counts: { added: 1 },
    questions: [{ en: expect.stringMatching(/energy price is 185/) }],
  });
  expect(report.summary.en.tables[0]!.rows[0]!.join()).toMatch(/Tokyo,1,High voltage 600 kW, ¥1,650.*¥185/);
});

it("questions the same entry when it comes again from a page that was made afresh", async () => {
  const [form, charge] = [viaForm(), { contractId: contract.id, kind: "damage", amountYen: 5000, note: "損害" }];
  expect([await asked(issueCharge, charge, form), await asked(issueCharge, charge, form)]).toEqual([
    "",
    expect.stringMatching(/already sent/),
  ]);
});

it("refuses a form that would put back what someone has changed since it was opened", async () => {
  const customer = { customerId: contract.customerId, number: "A1", name: "甲", address: "旧住所" };
  const at = (minute: number, openedMinute: number) => ({
    ...viaForm({ openedAt: new Date(2025, 6, 10, 9, openedMinute) }),
    now: new Date(2025, 6, 10, 9, minute),
  });
  await updateCustomer(at(1, 0), customer);
  await updateCustomer(at(5, 2), { ...customer, address: "新住所" });
  await expect(updateCustomer(at(6, 3), { ...customer, phone: "03-1111-1111" })).rejects.toThrow(
    /Address: 旧住所 → 新住所/,
  );
  await updateCustomer(at(8, 7), { ...customer, address: "新住所", phone: "03-1111-1111" });
});

it("finds a supply point with hyphens, either width and case, and a company by both of its names", async () => {
  await updateCustomer(system(), { customerId: contract.customerId, number: "A1", name: "ＡＢＣ商事" });
  await updateCustomer(system(), { customerId: contract.customerId, number: "A1", name: "新日本ﾃﾞﾝｷ" });
  await billJune();
  for (const q of [
    formats.ja.supplyPoint(contract.supplyPoint),
    "abc商事",
    "デンキ",
    contract.number.toLowerCase().replace("k", "ｋ"),
  ]) {
    const found = [
      await searchContracts(system(), { q }),
      await searchContractChoices(system(), { q }),
      await searchBills(system(), { q }),
    ];
    expect(
      found.map((each) => each.total ?? each.found?.total),
      q,
    ).toEqual([1, 1, 1]);
  }
});
