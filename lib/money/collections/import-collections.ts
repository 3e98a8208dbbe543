import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { payments } from "@/db/schema/payments";
import { readTemplate } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { collectionMessages } from "@/lib/i18n/messages/collections";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { importMessages } from "@/lib/i18n/messages/imports";
import { problemsAmong } from "@/lib/i18n/refusal";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { countOutcomes, defineImporter, SHOWN_ROWS } from "@/lib/platform/imports/importer";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import { sumWhole } from "@/lib/terms/money";
import { book, loadBills, loadCardPayments, type Result } from "./book-collections";
import { sourceOf, template, type Values } from "./collection-template";

const words = collectionMessages.text;

/** L6: books the results of card payments and payment slips. */
export const collectionImporter = defineImporter({
  kind: "card-and-slip",
  title: words((t) => t.title),
  description: words((t) => t.description),
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(
      file,
      template,
      findings,
      (values) => `${sourceOf(values)}:${values.result ?? "paid"}`,
    );
    for (const { values, placeOf } of rows) {
      const { result, method, amountYen, feeYen } = values;
      const problems = problemsAmong(
        [result !== "failed" && !amountYen, "amountYen", words((t) => t.amountNeeded)],
        [result === "failed" && method !== "card", "result", words((t) => t.onlyCardFails)],
        [Boolean(feeYen) && method !== "slip", "feeYen", words((t) => t.onlySlipHasFee)],
      );
      for (const problem of problems) findings.problem(placeOf(problem.field as keyof Values), problem.text);
    }
    return rows;
  },
  async plan(context, rows, { findings }) {
    const { db, today } = context;
    const numbers = rows.map(({ values }) => values.billNumber);
    const customerIds = [...(await loadBills(db, numbers)).values()].flatMap((bill) => bill.holderIds);
    await lockCustomers(db, customerIds);
    const named = await loadBills(db, numbers);
    const open = new Map(
      (
        await loadOpenBills(
          db,
          isAnyOf(
            bills.id,
            [...named.values()].flatMap((bill) => bill.liveIds),
          ),
        )
      ).map((bill) => [bill.id, bill]),
    );
    const stored = await db
      .select()
      .from(payments)
      .where(
        isAnyOf(
          payments.source,
          rows.map(({ values }) => sourceOf(values)),
        ),
      );
    const bookedYen = new Map(stored.map((payment) => [payment.source, payment.amountYen]));
    const cardPayments = await loadCardPayments(db, customerIds);

    const results = rows.flatMap(({ values, placeOf }): Result[] => {
      const bill = named.get(values.billNumber);
      if (!bill || !PAYMENTS_UNDER[bill.terms].includes(values.method)) {
        findings.problem(
          placeOf("billNumber"),
          words((t) => (bill ? t.notUnderTerms : t.unknownBill(values.billNumber))),
        );
        return [];
      }
      if (values.paidOn > today)
        findings.problem(
          placeOf("paidOn"),
          words((t) => t.inFuture),
        );
      const owing = bill.liveIds.flatMap((id) => open.get(id) ?? []);
      if (values.feeYen && bill.isOnlyFees)
        findings.warn(
          words((t) => t.noFeeOnFees),
          placeOf("feeYen"),
        );
      if (values.result === "failed") {
        const isNews =
          owing.some(({ method }) => method === "card") ||
          cardPayments.get(bill.number)?.some(({ paidOn }) => paidOn <= values.paidOn);
        return [{ values, bill, outcome: isNews ? "changed" : "unchanged" }];
      }
      const before = bookedYen.get(sourceOf(values));
      if (before !== undefined && before !== values.amountYen)
        findings.problem(
          placeOf("amountYen"),
          words((t) => t.bookedOtherwise),
        );
      if (before === undefined && (values.amountYen ?? 0) > sumWhole(owing.map((each) => each.owedYen)))
        findings.warn(
          words((t) => t.overpaid),
          placeOf("amountYen"),
        );
      return [{ values, bill, outcome: before === undefined ? "added" : "unchanged" }];
    });

    return {
      counts: countOutcomes(results.map(({ outcome }) => outcome)),
      store: () =>
        book(
          context,
          results.filter(({ outcome }) => outcome !== "unchanged"),
        ),
      summary(locale) {
        const [t, names, imports, format] = [
          collectionMessages[locale],
          recordMessages[locale],
          importMessages[locale],
          formats[locale],
        ];
        const table = {
          title: t.unit,
          columns: [
            { heading: t.billNumber },
            { heading: commonMessages[locale].site },
            { heading: names.paymentMethod },
            { heading: t.paidOn },
            { heading: t.amountYen, isFigure: true },
            { heading: imports.outcome },
          ],
          totalRows: results.length,
          rows: results
            .toSorted(byOutcome)
            .slice(0, SHOWN_ROWS)
            .map(({ values, bill, outcome }) => [
              bill.number,
              bill.siteName,
              names.paymentMethods[values.method],
              format.day(values.paidOn),
              values.result === "failed" ? t.results.failed : format.yen(values.amountYen ?? 0),
              imports.outcomes[outcome],
            ]),
        };
        return { unit: t.unit, tables: [table], next: { href: "/staff/payments", label: t.toPayments } };
      },
    };
  },
});
