import { randomUUID } from "node:crypto";
import { insertMany } from "@/db/bulk";
import { installmentOrderContracts, installmentPlans, type Plan } from "@/db/schema/installments";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { openingMessages } from "@/lib/i18n/messages/opening";
import { defineImporter } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { findListed } from "@/lib/supply/contracts/find-listed";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { firstDayOf, monthOf } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { installmentSchedule } from "@/lib/terms/high-voltage/installments";
import { balanceAfter } from "@/lib/terms/high-voltage/reschedule";
import { queueInstallmentBalances } from "../installments/balances";
import { DEFERRAL_ITEMS, MAX_PARTS } from "../installments/preview-order";
import { postEntries } from "../post-entries";
import { contractColumn, summarize } from "./contract-column";

const words = openingMessages.text;
const planWords = installmentMessages.text;
const count = field.integer({ min: 1, max: MAX_PARTS });

const template = {
  contractNumber: contractColumn,
  originMonth: { heading: planWords((t) => t.originMonth), field: field.month, as: "month", example: "2025-02" },
  item: {
    heading: planWords((t) => t.item),
    field: field.choice(DEFERRAL_ITEMS, (item) => Object.values(planWords((t) => t.items[item]))),
    choices: DEFERRAL_ITEMS.map((item) => planWords((t) => t.items[item])),
    example: planWords((t) => t.items.market),
  },
  amountYen: {
    heading: planWords((t) => t.planAmount),
    field: field.yen(),
    as: "number",
    example: "1,200,000",
    hint: words((t) => t.planAmountHint),
  },
  parts: { heading: planWords((t) => t.parts), field: count, as: "number", example: "6" },
  partsBilled: {
    heading: words((t) => t.partsBilled),
    field: count,
    as: "number",
    example: "2",
    hint: words((t) => t.partsBilledHint),
  },
} satisfies Template;

export const planImporter = defineImporter({
  kind: "installment-plans",
  title: words((t) => t.plansTitle),
  description: words((t) => t.plansDescription),
  role: "approver",
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, (row) => `${row.contractNumber} ${row.originMonth}`);
    for (const { values, placeOf } of rows) {
      if (values.partsBilled >= values.parts)
        findings.problem(
          placeOf("partsBilled"),
          words((t) => t.planIsOver),
        );
      if (values.amountYen < values.parts)
        findings.problem(
          placeOf("amountYen"),
          words((t) => t.planTooSmall),
        );
    }
    return rows;
  },
  async plan({ db, today }, read, { findings }) {
    const { placed: rows } = await findListed(db, read, findings);
    const supplies = rows.map((row) => row.supply);
    const plansOf = await loadByContract(db, installmentPlans, supplies);
    const ordersOf = await loadByContract(db, installmentOrderContracts, supplies);
    const rateBook = await loadRateBook(db);
    const added = rows.flatMap(({ values: { originMonth, item, amountYen, parts, partsBilled }, supply, placeOf }) => {
      const before = plansOf(supply).find((plan) => plan.originMonth === originMonth);
      const isOther = before
        ? String([before.amountYen, before.schedule.length, before.partsBilledBefore]) !==
          String([amountYen, parts, partsBilled])
        : ordersOf(supply).some((order) => order.billMonth === originMonth);
      if (isOther)
        findings.problem(
          placeOf("originMonth"),
          words((t) => t.otherPlan),
        );
      if (originMonth > monthOf(today))
        findings.problem(
          placeOf("originMonth"),
          words((t) => t.inFuture),
        );
      if (editionOn(supply.contract.terms, today).installments === "none") {
        findings.problem(
          placeOf("contractNumber"),
          planWords((t) => t.exclusions.terms),
        );
      }
      const schedule = installmentSchedule(amountYen, parts, rateBook.taxRate(firstDayOf(originMonth)));
      const plan: Plan = {
        ...{
          id: randomUUID(),
          contractId: supply.contract.id,
          originMonth,
          originBillId: null,
          item,
          amountYen,
          schedule,
        },
        ...{ partsBilled, partsBilledBefore: partsBilled, balanceYen: balanceAfter(schedule, partsBilled) },
      };
      return before ? [] : [{ supply, plan, yen: plan.balanceYen }];
    });
    return {
      counts: { added: added.length, changed: 0, unchanged: rows.length - added.length },
      summary: (locale) => summarize(locale, installmentMessages[locale].plans, added),
      async store() {
        await insertMany(
          db,
          installmentPlans,
          added.map((row) => row.plan),
        );
        await postEntries(
          db,
          added.map(({ plan: { id: sourceId, contractId }, supply, yen: amountYen }) => {
            const customerId = supply.customer.id;
            return {
              day: today,
              event: "opening",
              debit: "deferred",
              credit: "opening",
              amountYen,
              customerId,
              contractId,
              sourceId,
            };
          }),
        );
        await queueInstallmentBalances(db, [...new Set(added.map((row) => row.supply))]);
      },
    };
  },
});
