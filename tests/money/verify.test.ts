import { sql, TransactionRollbackError } from "drizzle-orm";
import { beforeAll, expect, it } from "vitest";
import type { Database } from "@/db/database";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { runCommand } from "../support/command";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { correct, key, pay, spread } from "../support/ledger";

const database = useDatabase();
const on = (day: string) => database.context(day);
const AUGUST = "(select id from bills where number = '202508-000003')";

beforeAll(async () => {
  const { db } = database;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-08");
  const contract = await addContract(db, { number: "K1" });
  await addReadings(db, contract, "2025-06-01", "2025-07-31");
  await spread(on("2025-07-01"), { billMonth: "2025-07" });
  await runMonth(on("2025-07-04"), "2025-07");
  await addReadings(db, contract, "2025-06-01", "2025-06-01", { kwh: 90 });
  await correct(on("2025-07-05"), contract);
  await pay(on("2025-08-24"), contract, 1_000_000);
  await runMonth(on("2025-08-25"), "2025-08");
  const deposit = {
    contractId: contract.id,
    amountYen: 5000,
    dueOn: "2025-08-25",
    receivedOn: "2025-08-25",
    reason: "遅延",
    ...key(),
  };
  await receiveDeposit(on("2025-08-25"), { ...deposit, ...(await askDeposit(on("2025-08-25"), deposit)) });
});

/** As someone with the database's password could, with its guards switched off. */
const tamper = (db: Database, statement: string) =>
  db.execute(sql.raw(`set local session_replication_role = replica; ${statement}`));

it.each([
  [
    "a line",
    `update bills set priced = jsonb_set(priced, '{lines,0,amount}', '"1.00"') where id = ${AUGUST}`,
    "Bill 202508-000003: It says",
  ],
  [
    "a half hour",
    `update bill_inputs set wh = overlay(wh placing '\\x00000000' from 1) where bill_id = ${AUGUST}`,
    "Bill 202508-000003: It says",
  ],
  [
    "missing inputs",
    `delete from bill_inputs where bill_id = ${AUGUST}`,
    "Bill 202508-000003: Its stored inputs are missing",
  ],
  [
    "a copied column",
    `update bills set tax_yen = tax_yen + 1 where id = ${AUGUST}`,
    "Bill 202508-000003: These columns differ from its lines: taxYen",
  ],
  [
    "a bill's entry",
    `update ledger_entries set credit = 'otherIncome' where credit = 'sales' and bill_id = ${AUGUST}`,
    "Bill 202508-000003: Its ledger entries differ",
  ],
  [
    "a reversal",
    "delete from ledger_entries where event = 'billReversed' and debit = 'salesTax'",
    "Bill 202507-000001: Its ledger entries differ",
  ],
  [
    "a bill set aside",
    `update bills set superseded_on = issued_on where id = ${AUGUST}`,
    "Bill 202508-000003: The number of bills that correct it is 0",
  ],
  [
    "a balance",
    `update bill_balances set owed_yen = 0 where bill_id = ${AUGUST}`,
    "Bill 202508-000003: The balance kept",
  ],
  [
    "a payment",
    "update payments set amount_yen = 999999",
    "Payment PAY-000001: The amount received in the ledger is 1,000,000 and should be 999,999",
  ],
  ["credit", "update credit_balances set left_yen = 5", "Payment PAY-000001: The credit left is 5"],
  ["an account", "update ledger_entries set debit = 'sales' where event = 'payment'", "Ledger entry"],
  ["interest", "update interest_charges set interest_yen = 1", "Payment PAY-000001: The late interest on it is 1"],
  [
    "a plan",
    "update installment_plans set balance_yen = 0",
    "Installment plan K1 2025-07: The balance is 0 and should be 480,000",
  ],
  [
    "a deposit",
    "update deposit_requests set received_yen = 4000",
    "Contract K1: The deposit received in the ledger is 5,000",
  ],
])("names the record after tampering with %s", async (_, statement, fault) => {
  const rolledBack = database.db.transaction(async (db) => {
    await tamper(db, statement);
    const { faults } = await verifyBooks({ ...on("2025-09-01"), db });
    expect(faults.map((each) => each.en).join("\n")).toContain(fault);
    db.rollback();
  });
  await expect(rolledBack).rejects.toThrow(TransactionRollbackError);
});

it("exits 0 on sound books, and 1 with the record's name on tampered ones", async () => {
  const verify = () => runCommand(["verify"], { DATABASE_URL: database.url });
  expect(await verify()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Bills checked: 3\..*Everything agrees/),
  });
  await database.db.transaction((db) => tamper(db, `update bills set amount_due_yen = 1 where id = ${AUGUST}`));
  expect(await verify()).toMatchObject({ code: 1, stdout: expect.stringContaining("Bill 202508-000003") });
});
