import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { payments } from "@/db/schema/payments";
import { readTemplate, type Template, type ValuesOf } from "@/lib/formats/files/template";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { openingMessages } from "@/lib/i18n/messages/opening";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { defineImporter } from "@/lib/platform/imports/importer";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { findListed } from "@/lib/supply/contracts/find-listed";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { earlier, firstDayOf } from "@/lib/terms/calendar";
import { addCredit } from "../add-credit";
import { applyCredit } from "../apply-credit";
import { bringForward } from "../bring-forward";
import { contractColumn, summarize } from "./contract-column";

const words = openingMessages.text;

const template = {
  contractNumber: contractColumn,
  billMonth: { heading: recordMessages.text((t) => t.billMonth), field: field.month, as: "month", example: "2025-03" },
  billNumber: {
    heading: words((t) => t.billNumber),
    field: field.optional(field.text(40)),
    example: "A-10234",
    hint: words((t) => t.billNumberHint),
  },
  issuedOn: { heading: words((t) => t.issuedOn), field: field.optional(field.day), as: "day", example: "2025-03-05" },
  dueOn: { heading: words((t) => t.dueOn), field: field.day, as: "day", example: "2025-04-04" },
  owedYen: {
    heading: words((t) => t.owed),
    field: field.yen({ min: -999_999_999_999 }),
    as: "number",
    example: "1,320,000",
    hint: words((t) => t.owedHint),
  },
  interestBaseYen: {
    heading: words((t) => t.interestBase),
    field: field.optional(field.yen({ min: 0 })),
    as: "number",
    example: "1,020,000",
    hint: words((t) => t.interestBaseHint),
  },
} satisfies Template;

type Values = ValuesOf<typeof template>;
const numberOf = ({ billNumber, contractNumber, billMonth }: Values): string =>
  billNumber ?? `${contractNumber}-${billMonth.replace("-", "")}`;
const sourceOf = (values: Values): string => `opening:${numberOf(values)}`;

/** Debts become bills of the kind `opening`, and negative balances credit. The caller holds the lock. */
async function storeOpenBalances(context: Context, rows: readonly { values: Values; supply: Supply }[]): Promise<void> {
  const { db, today } = context;
  await bringForward(
    context,
    rows
      .filter(({ values }) => values.owedYen > 0)
      .map(({ values, supply }) => {
        const { billMonth, dueOn, owedYen, interestBaseYen = 0 } = values;
        const issuedOn = values.issuedOn ?? earlier(earlier(firstDayOf(billMonth), dueOn), today);
        const number = numberOf(values);
        return { supply, number, billMonth, issuedOn, obligationOn: issuedOn, dueOn, owedYen, interestBaseYen };
      }),
  );
  await addCredit(
    db,
    rows
      .filter(({ values }) => values.owedYen < 0)
      .map(({ values, supply }) => ({
        customerId: supply.customer.id,
        kind: "opening" as const,
        paidOn: values.issuedOn ?? today,
        amountYen: -values.owedYen,
        source: sourceOf(values),
        bearsInterest: false,
      })),
  );
  await applyCredit(
    context,
    rows.map(({ supply }) => supply.customer.id),
  );
}

export const openBalanceImporter = defineImporter({
  kind: "open-balances",
  title: words((t) => t.balancesTitle),
  description: words((t) => t.balancesDescription),
  role: "approver",
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, numberOf);
    for (const { values, placeOf } of rows) {
      if ((values.interestBaseYen ?? 0) > Math.max(0, values.owedYen))
        findings.problem(
          placeOf("interestBaseYen"),
          words((t) => t.baseTooHigh),
        );
      // The portal's own numbers look so.
      if (/^\d{6}-\d{6,}$/.test(numberOf(values)))
        findings.problem(
          placeOf("billNumber"),
          words((t) => t.numberReserved),
        );
    }
    return rows;
  },
  async plan(context, read, { findings }) {
    const { db, today } = context;
    const { placed: rows } = await findListed(db, read, findings);
    const debts = await db
      .select({
        number: bills.number,
        customerId: bills.customerId,
        yen: bills.amountDueYen,
        voidedOn: bills.supersededOn,
      })
      .from(bills)
      .where(
        isAnyOf(
          bills.number,
          rows.map(({ values }) => numberOf(values)),
        ),
      );
    const credit = await db
      .select()
      .from(payments)
      .where(
        isAnyOf(
          payments.source,
          rows.map(({ values }) => sourceOf(values)),
        ),
      );
    const stored = new Map<string | null, string>([
      ...debts.map((bill) => [`opening:${bill.number}`, `${bill.customerId} ${bill.yen}`] as const),
      ...credit.map((payment) => [payment.source, `${payment.customerId} ${-payment.amountYen}`] as const),
    ]);
    const voided = new Set(debts.flatMap((bill) => (bill.voidedOn ? bill.number : [])));
    const added = rows.filter(({ values, supply, placeOf }) => {
      if (voided.has(numberOf(values))) {
        findings.warn(
          undoMessages.text((t) => t.numberVoided(numberOf(values))),
          placeOf("billNumber"),
        );
        return false;
      }
      const before = stored.get(sourceOf(values));
      if (before && before !== `${supply.customer.id} ${values.owedYen}`)
        findings.problem(
          placeOf("owedYen"),
          words((t) => t.alreadyMovedIn),
        );
      if ((values.issuedOn ?? "") > today)
        findings.problem(
          placeOf("issuedOn"),
          words((t) => t.inFuture),
        );
      return !before && values.owedYen !== 0;
    });
    return {
      counts: { added: added.length, changed: 0, unchanged: rows.length - added.length },
      store: () => storeOpenBalances(context, added),
      summary: (locale) =>
        summarize(
          locale,
          openingMessages[locale].balances,
          added.map(({ supply, values }) => ({ supply, yen: values.owedYen })),
        ),
    };
  },
});
