import { and, eq, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills, type Bill } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { gasAmounts, gasContracts, type GasAmount, type GasContract } from "@/db/schema/low-voltage";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { importMessages } from "@/lib/i18n/messages/imports";
import { noteDifferences } from "@/lib/money/ledger/corrections/issue-corrections";
import { countOutcomes, defineImporter, SHOWN_ROWS, type Counts } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { recordNumber } from "@/lib/supply/contracts/contract-fields";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { byOutcome, issuedBillsCaution } from "@/lib/supply/metering/plan-power-factors";
import { addMonths, firstDayOf, lastDayOf, type Month } from "@/lib/terms/calendar";
import { combinedGasMonth } from "@/lib/terms/low-voltage/payments";

const words = gasMessages.text;

const MONTHS_TO_PAY = 3;
const yen = field.yen({ min: 0, max: 99_999_999 });

const template = {
  gasNumber: { heading: words((t) => t.gasNumber), field: recordNumber, example: "G0001" },
  month: {
    heading: words((t) => t.month),
    field: field.month,
    as: "month",
    example: "2025-09",
    hint: words((t) => t.monthHint),
  },
  amountYen: { heading: words((t) => t.amountYen), field: yen, as: "number", example: "8420" },
  lateSurchargeYen: {
    heading: words((t) => t.lateSurchargeYen),
    field: field.optional(yen),
    as: "number",
    example: "",
  },
  dueOn: {
    heading: words((t) => t.dueOn),
    field: field.day,
    as: "day",
    example: "2025-10-10",
    hint: words((t) => t.dueOnHint),
  },
} satisfies Template;

function outcomeOf(before: GasAmount | undefined, after: Omit<GasAmount, "billId">): keyof Counts {
  if (!before) return "added";
  return (["amountYen", "lateSurchargeYen", "dueOn"] as const).every((name) => before[name] === after[name])
    ? "unchanged"
    : "changed";
}

function isPaired({ kind, fromMonth, toMonth }: GasContract, month: Month): boolean {
  const gasMonthOf = (billMonth: Month): Month => combinedGasMonth(lastDayOf(billMonth), kind);
  return month >= gasMonthOf(fromMonth) && (!toMonth || month <= gasMonthOf(toMonth));
}

/** The monthly bills that now stand for those that first carried some gas, oldest first. */
function loadCarriers(
  db: Database,
  billIds: readonly string[],
): Promise<Pick<Bill, "number" | "contractId" | "billMonth">[]> {
  const { number, contractId, billMonth } = bills;
  const first = alias(bills, "first");
  return db
    .selectDistinct({ number, contractId, billMonth })
    .from(bills)
    .innerJoin(first, and(eq(first.contractId, contractId), eq(first.billMonth, billMonth)))
    .where(and(isAnyOf(first.id, billIds), isLiveMonthlyBill))
    .orderBy(billMonth);
}

/** L6: takes the gas amounts that are collected together with electricity. */
export const gasImporter = defineImporter({
  kind: "gas",
  title: words((t) => t.importTitle),
  description: words((t) => t.importDescription),
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, (row) => `${row.gasNumber} ${row.month}`);
    for (const { values, placeOf } of rows) {
      const [first, last] = [firstDayOf(values.month), lastDayOf(addMonths(values.month, MONTHS_TO_PAY))];
      if (values.dueOn < first || values.dueOn > last)
        findings.problem(
          placeOf("dueOn"),
          words((t) => t.dueTooFar(first, last)),
        );
    }
    return rows;
  },
  async plan(context, rows, { findings }) {
    const { db } = context;
    const combined = await db
      .select({ gas: gasContracts, customerId: contracts.customerId, siteName: sites.name })
      .from(gasContracts)
      .innerJoin(contracts, eq(contracts.id, gasContracts.contractId))
      .innerJoin(sites, eq(sites.id, contracts.siteId))
      .where(
        isAnyOf(
          gasContracts.gasNumber,
          rows.map(({ values }) => values.gasNumber),
        ),
      );
    await lockCustomers(
      db,
      combined.map(({ customerId }) => customerId),
    );
    const byNumber = new Map(combined.map((each) => [each.gas.gasNumber, each]));
    const stored = await db
      .select()
      .from(gasAmounts)
      .where(
        isAnyOf(
          gasAmounts.contractId,
          combined.map(({ gas }) => gas.contractId),
        ),
      );
    const storedOf = new Map(stored.map((amount) => [amount.contractId + amount.month, amount]));

    const found = rows.flatMap(({ values: { gasNumber, lateSurchargeYen = 0, ...values }, placeOf }) => {
      const owner = byNumber.get(gasNumber);
      if (!owner) {
        findings.problem(
          placeOf("gasNumber"),
          words((t) => t.unknownGas(gasNumber)),
        );
        return [];
      }
      const amount = { contractId: owner.gas.contractId, lateSurchargeYen, ...values };
      const before = storedOf.get(amount.contractId + amount.month);
      const outcome = outcomeOf(before, amount);
      if (before?.billId && before.dueOn !== amount.dueOn)
        findings.problem(
          placeOf("dueOn"),
          words((t) => t.dueIsBilled(amount.month, before.dueOn)),
        );
      if (outcome === "added" && !isPaired(owner.gas, amount.month))
        findings.warn(
          words((t) => t.notPaired(amount.month)),
          placeOf("month"),
        );
      return [{ ...owner, amount, outcome, carriedBy: outcome === "changed" ? before?.billId : null }];
    });
    const touched = await loadCarriers(
      db,
      found.flatMap(({ carriedBy }) => carriedBy ?? []),
    );

    return {
      counts: countOutcomes(found.map(({ outcome }) => outcome)),
      async store() {
        await insertMany(
          db,
          gasAmounts,
          found.filter(({ outcome }) => outcome !== "unchanged").map(({ amount }) => amount),
          sql`on conflict (contract_id, month) do update
            set amount_yen = excluded.amount_yen, late_surcharge_yen = excluded.late_surcharge_yen, due_on = excluded.due_on`,
        );
        const [first] = touched;
        const contractIds = touched.map((bill) => bill.contractId);
        if (first) await noteDifferences(context, await loadSupplies(db, contractIds), first.billMonth);
      },
      summary(locale) {
        const [t, imports, format] = [gasMessages[locale], importMessages[locale], formats[locale]];
        const table = {
          title: t.amounts,
          columns: [
            { heading: commonMessages[locale].site },
            { heading: t.month },
            { heading: t.amountYen, isFigure: true },
            { heading: t.lateSurchargeYen, isFigure: true },
            { heading: t.dueOn },
            { heading: imports.outcome },
          ],
          totalRows: found.length,
          rows: found
            .toSorted(byOutcome)
            .slice(0, SHOWN_ROWS)
            .map(({ siteName, amount, outcome }) => [
              siteName,
              format.month(amount.month),
              format.yen(amount.amountYen),
              format.yen(amount.lateSurchargeYen),
              format.day(amount.dueOn),
              imports.outcomes[outcome],
            ]),
        };
        const cautions = issuedBillsCaution(
          touched.map((bill) => bill.number),
          locale,
        );
        return {
          unit: t.amounts,
          tables: [table],
          cautions,
          next: { href: "/staff/billing", label: imports.toBilling },
        };
      },
    };
  },
});
