import { and, eq, isNull, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { contracts, type PaymentMethod } from "@/db/schema/contracts";
import { payments } from "@/db/schema/payments";
import { addPendingCharges } from "@/lib/billing/pending-charges";
import { labelled, labels, problemsAmong } from "@/lib/contracts/contract-fields";
import { PAYMENTS_UNDER } from "@/lib/contracts/save-payment";
import { readTemplate, type Template, type ValuesOf } from "@/lib/files/template";
import { formats } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/locale";
import { countOutcomes, defineImporter, SHOWN_ROWS, type Counts } from "@/lib/imports/importer";
import { fallBack } from "@/lib/ledger/fall-back";
import { billSiteName, loadOpenBills } from "@/lib/ledger/open-bills";
import { cancelPayments, postPayments } from "@/lib/ledger/post-payments";
import { byOutcome } from "@/lib/metering/plan-power-factors";
import type { Terms } from "@/lib/terms/editions";
import type { Context } from "@/lib/use-case/context";
import { field } from "@/lib/use-case/fields";
import { groupBy } from "@/lib/use-case/group-by";
import { lockCustomers } from "@/lib/use-case/lock-customers";
import { collectionMessages } from "@/messages/collections";
import { commonMessages } from "@/messages/common";
import { recordMessages } from "@/messages/contract-records";
import { importMessages } from "@/messages/imports";

const words = collectionMessages.text;

const METHODS = ["card", "slip"] as const satisfies PaymentMethod[];
const RESULTS = ["paid", "failed"] as const;
const resultLabel = (result: (typeof RESULTS)[number]): Text => words((t) => t.results[result]);
const yen = field.optional(field.yen({ min: 0, max: 999_999_999 }));

const template = {
  billNumber: { heading: words((t) => t.billNumber), field: field.text(30), example: "202508-000123" },
  method: {
    heading: recordMessages.text((t) => t.paymentMethod),
    field: labelled(METHODS, labels.paymentMethod),
    choices: METHODS.map(labels.paymentMethod),
    example: labels.paymentMethod("slip"),
  },
  paidOn: {
    heading: words((t) => t.paidOn),
    aliases: ["入金日"],
    field: field.day,
    as: "day",
    example: "2025-09-12",
    hint: words((t) => t.paidOnHint),
  },
  amountYen: {
    heading: words((t) => t.amountYen),
    aliases: ["金額"],
    field: yen,
    as: "number",
    example: "14820",
    hint: words((t) => t.amountHint),
  },
  result: {
    heading: words((t) => t.result),
    field: field.optional(labelled(RESULTS, resultLabel)),
    choices: RESULTS.map(resultLabel),
    example: "",
    hint: words((t) => t.resultHint),
  },
  feeYen: { heading: words((t) => t.feeYen), field: yen, as: "number", example: "", hint: words((t) => t.feeHint) },
  reference: {
    heading: words((t) => t.reference),
    field: field.optional(field.text(40)),
    example: "",
    hint: words((t) => t.referenceHint),
  },
} satisfies Template;

type Values = ValuesOf<typeof template>;

const sourceOf = ({ method, billNumber, paidOn, reference = "" }: Values): string =>
  [method, billNumber, paidOn, reference].join(":");

interface NamedBill {
  number: string;
  /** After a correction, the bill that now stands in its place. */
  liveId: string;
  customerId: string;
  contractId: string;
  terms: Terms;
  siteName: string;
}

async function loadBills(db: Database, numbers: readonly string[]): Promise<Map<string, NamedBill>> {
  const liveId = sql<string>`coalesce((select live.id from bills live where bills.kind = 'monthly' and live.kind = 'monthly'
    and live.contract_id = bills.contract_id and live.bill_month = bills.bill_month and live.superseded_on is null), bills.id)`;
  const { number, customerId, contractId } = bills;
  const rows = await db
    .select({ number, liveId, customerId, contractId, terms: contracts.terms, siteName: billSiteName })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, contractId))
    .where(isAnyOf(number, numbers));
  return new Map(rows.map((bill) => [bill.number, bill]));
}

/** The card payments that earlier files booked for these customers and that still stand, by bill number. */
async function loadCardPayments(
  db: Database,
  customerIds: readonly string[],
): Promise<Map<string | undefined, { id: string; paidOn: string }[]>> {
  const { id, paidOn, source, customerId, kind, cancelledOn } = payments;
  const rows = await db
    .select({ id, paidOn, source })
    .from(payments)
    .where(and(isAnyOf(customerId, customerIds), eq(kind, "card"), isNull(cancelledOn)));
  return groupBy(rows, (row) => row.source?.split(":")[1]);
}

interface Result {
  values: Values;
  bill: NamedBill;
  outcome: keyof Counts;
}

async function book(context: Context, results: readonly Result[]): Promise<void> {
  const { db } = context;
  const paid = results.filter(({ values }) => values.result !== "failed");
  await postPayments(
    context,
    paid.map(({ values, bill }) => ({
      customerId: bill.customerId,
      method: values.method,
      paidOn: values.paidOn,
      amountYen: values.amountYen ?? 0,
      billIds: [bill.liveId],
      source: sourceOf(values),
    })),
  );
  await addPendingCharges(
    db,
    paid.flatMap(({ values, bill }) =>
      values.feeYen
        ? [
            {
              contractId: bill.contractId,
              source: `fee:${sourceOf(values)}`,
              charge: { kind: "collectionFee" as const, amountYen: values.feeYen, note: bill.number },
            },
          ]
        : [],
    ),
  );
  const failed = results.filter(({ values }) => values.result === "failed");
  const booked = await loadCardPayments(
    db,
    failed.map(({ bill }) => bill.customerId),
  );
  const undone = failed.flatMap(({ values, bill }) =>
    (booked.get(bill.number) ?? []).filter(({ paidOn }) => paidOn <= values.paidOn),
  );
  await cancelPayments(
    context,
    undone.map(({ id }) => id),
    collectionMessages.ja.cardFailed,
  );
  await fallBack(
    context,
    failed.map(({ bill }) => bill.liveId),
  );
}

/** L6 */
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
    const customerIds = [...(await loadBills(db, numbers)).values()].map((bill) => bill.customerId);
    await lockCustomers(db, customerIds);
    const named = await loadBills(db, numbers);
    const open = new Map(
      (
        await loadOpenBills(
          db,
          isAnyOf(
            bills.id,
            [...named.values()].map((bill) => bill.liveId),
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
      if (values.result === "failed") {
        const isNews =
          open.get(bill.liveId)?.method === "card" ||
          cardPayments.get(bill.number)?.some(({ paidOn }) => paidOn <= values.paidOn);
        return [{ values, bill, outcome: isNews ? "changed" : "unchanged" }];
      }
      const before = bookedYen.get(sourceOf(values));
      if (before !== undefined && before !== values.amountYen)
        findings.problem(
          placeOf("amountYen"),
          words((t) => t.bookedOtherwise),
        );
      if (before === undefined && (values.amountYen ?? 0) > (open.get(bill.liveId)?.owedYen ?? 0))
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
