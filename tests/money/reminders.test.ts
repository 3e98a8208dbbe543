import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { mails } from "@/db/schema/notices";
import { reminders } from "@/db/schema/reminders";
import { transferFile } from "@/lib/cli/demo/bank-files";
import { MAX_BANK_FEE_YEN } from "@/lib/money/ledger/record-payment";
import { fileFromBytes } from "@/lib/formats/files/source";
import {
  addCollectionNote,
  countWaitingLetters,
  listToApprove,
  reminderToDos,
  saveReminderSteps,
  viewCollection,
} from "@/lib/money/reminders/manage-collection";
import { approveReminder, remindOverdueJob, takeWaitingLetters } from "@/lib/money/reminders/send-reminders";
import { importFile } from "@/lib/platform/imports/import-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { runNextJob } from "@/lib/platform/jobs/run-job";
import { downloadBatch } from "@/lib/service/paper/download-batch";
import { startBatch } from "@/lib/service/paper/start-batch";
import { useDatabase } from "../support/database";
import { addContract, addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { correct, JUNE_YEN, key, noticesLike, pay } from "../support/ledger";
import { startMailServer } from "../support/mail-server";
import { pdfPages } from "../support/pdf-text";
import { staffActor } from "../support/requests";
import { createUser } from "../support/users";

const database = useDatabase({ per: "test" });
const on = (day: string, actor?) => database.context(day, actor);
const remind = (day: string) => remindOverdueJob.run(on(day), {});
const sent = async () =>
  (await database.db.select().from(reminders).orderBy(reminders.day)).map(({ day, step }) => `${day} ${step}`);
let contracts;
let customerId: string;

// Two sites of one company, each with a bill of JUNE_YEN that is due on 4 August.
beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-07");
  customerId = (await addCustomer(database.db, { payerCode: "0000000042" })).id;
  contracts = [await addContract(database.db, { customerId }), await addContract(database.db, { customerId })];
  for (const contract of contracts) await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
  await runMonth(on("2025-07-04"), "2025-07");
});
afterEach(() => vi.unstubAllEnvs());

it("covers a customer's bills together, and takes no later step unless the retailer sets one", async () => {
  await remind("2025-08-08");
  await remind("2025-11-08");
  const [notice, ...others] = await noticesLike(database.db, "overdue:");
  expect(others).toEqual([]);
  expect(notice!.body.en.match(/¥4,353,120/g)).toHaveLength(2);
  expect(await listToApprove(on("2025-11-08"))).toEqual([]);
  expect(await countWaitingLetters(on("2025-11-08"))).toBe(0);
});

it("goes through the steps on an approver's word, by letter too, and ends at the termination", async () => {
  await expect(saveReminderSteps(on("2025-08-01"), { reminder: 3, demand: 3 })).rejects.toThrow();
  await saveReminderSteps(on("2025-08-01"), { reminder: 3, demand: 20, final: 40 });
  const approve = (day: string, step: string, amountYen = 2 * JUNE_YEN, actor?) =>
    approveReminder(on(day, actor), { customerId, step, amountYen });
  await remind("2025-08-08");
  expect(await listToApprove(on("2025-08-24"))).toEqual([]);
  await remind("2025-08-25");
  expect(await listToApprove(on("2025-08-25"))).toMatchObject([{ customerId, step: "demand" }]);
  await expect(approve("2025-08-25", "demand", 2 * JUNE_YEN, staffActor("operator"))).rejects.toThrow();
  await expect(approve("2025-08-25", "demand", JUNE_YEN)).rejects.toThrow();
  await expect(approve("2025-08-25", "final")).rejects.toThrow();
  await approve("2025-08-25", "demand");
  await expect(approve("2025-08-25", "demand")).rejects.toThrow();
  await approve("2025-09-14", "final");
  expect(await sent()).toEqual(["2025-08-08 reminder", "2025-08-25 demand", "2025-09-14 final"]);
  expect(await takeWaitingLetters(on("2025-09-14"))).toHaveLength(3);
  expect((await viewCollection(on("2025-09-24"), customerId)).toEnd).toHaveLength(0);
  expect((await viewCollection(on("2025-09-25"), customerId)).toEnd).toHaveLength(2);

  await pay(on("2025-09-25"), contracts[0], 2 * JUNE_YEN);
  expect((await viewCollection(on("2025-09-25"), customerId)).toEnd).toEqual([]);
  expect(await takeWaitingLetters(on("2025-09-25"))).toEqual([]);
});

it("prints a letter for a customer who has no user", async () => {
  await saveReminderSteps(on("2025-08-01"), { reminder: 3, demand: 20 });
  await remind("2025-08-08");
  await approveReminder(on("2025-08-25"), { customerId, step: "demand", amountYen: 2 * JUNE_YEN });
  const { id } = await startBatch(on("2025-08-25"), key());
  await drainJobs(on("2025-08-25"));
  const pdf = new Uint8Array(await new Response((await downloadBatch(on("2025-08-25"), id, "ja")).body).arrayBuffer());
  const pages = await pdfPages(pdf);
  expect(pages.map((page) => [page.includes("督促状"), page.includes("8,706,240")])).toEqual([
    [false, true],
    [true, true],
  ]);
  expect(await countWaitingLetters(on("2025-08-25"))).toBe(0);
});

it("does not begin again for a corrected bill", async () => {
  await remind("2025-08-08");
  await addReadings(database.db, contracts[0], "2025-06-01", "2025-06-01", { kwh: 50 });
  await correct(on("2025-08-09"), contracts[0]);
  await remind("2025-08-10");
  expect(await sent()).toEqual(["2025-08-08 reminder"]);
});

it("waits through the day of a promise to pay", async () => {
  const note = { customerId, kind: "promise", text: "経理部より", ...key() };
  await expect(addCollectionNote(on("2025-08-06"), { ...note, until: "2025-08-05" })).rejects.toThrow();
  await addCollectionNote(on("2025-08-06"), { ...note, until: "2025-08-12" });
  await remind("2025-08-12");
  await remind("2025-08-13");
  expect(await sent()).toEqual(["2025-08-13 reminder"]);
});

it.each([
  ["all that they owe, less a fee", 2 * JUNE_YEN - 660, 1],
  ["one bill, less the highest fee", JUNE_YEN - MAX_BANK_FEE_YEN, 1],
  ["a yen less than that", JUNE_YEN - MAX_BANK_FEE_YEN - 1, 0],
  ["a yen more than one bill", JUNE_YEN + 1, 0],
])("hurries staff instead only while a transfer that may be the customer's waits: %s", async (_, amountYen, held) => {
  const transfer = { bookedOn: "2025-08-04", payerName: "ﾀﾞﾚｶ", amountYen };
  const bytes = transferFile({ bankCode: "0999", branchCode: "001", accountNumber: "1234567" }, [transfer]);
  await importFile(on("2025-08-05"), { kind: "transfers", file: fileFromBytes("transfers.txt", bytes) });
  await remind("2025-08-08");
  expect(await sent()).toHaveLength(1 - held);
  expect((await reminderToDos(on("2025-08-08")))[0]).toMatchObject({ count: held, isUrgent: true });
});

it("drops a mail that a payment overtook in the outbox, and reminds of the rest afresh", async () => {
  const server = await startMailServer();
  const deliver = async () => {
    while ((await runNextJob(on("2025-08-09"), { queue: "mail", isEarly: true })).kind !== "idle");
  };
  try {
    vi.stubEnv("SMTP_URL", server.url);
    await createUser(on("2025-08-01"), { role: "administrator", customerId });
    await remind("2025-08-08");
    await pay(on("2025-08-09"), contracts[0], JUNE_YEN);
    await deliver();
    expect((await database.db.select().from(mails)).filter(({ state }) => state === "dropped")).toHaveLength(1);
    await remind("2025-08-09");
    await deliver();
    const reminded = server.received.filter(({ subject }) => subject.includes("ご入金が確認できておりません"));
    expect(reminded).toHaveLength(1);
    expect((await database.db.select().from(reminders).orderBy(reminders.day)).at(-1)!.bills).toHaveLength(1);
  } finally {
    await server.close();
  }
});
