import { z } from "zod";
import { explainCharge } from "@/lib/formats/explain/explain-line";
import { formats } from "@/lib/i18n/format";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { Refusal } from "@/lib/i18n/refusal";
import { issueChargesBill } from "@/lib/money/ledger/issue-charges";
import { field } from "@/lib/platform/use-case/fields";
import { kwField } from "@/lib/supply/contracts/contract-fields";
import type { Charge } from "@/lib/terms/bill/charges";
import { addDays } from "@/lib/terms/calendar";
import { withdrawalYen } from "@/lib/terms/high-voltage/other-ends";
import { billMonthOf } from "@/lib/terms/metering-period";
import { isRunning } from "../contract-facts";
import { defineKind, type FormField } from "../kind";
import { loadOutlook } from "../outlook";
import { contractIn } from "../timeline";
import { totalsOf } from "./explain-lines";

/** H22. An actual-demand contract records no power before its first bill, so the one applied for is asked. */
export const withdrawalKind = defineKind({
  name: "withdrawal",
  title: endRequestMessages.text((t) => t.withdrawal),
  lead: endRequestMessages.text((t) => t.withdrawalLead),
  endsContract: true,
  isOffered: (facts, day) =>
    facts.edition.hasExitCharges && isRunning(facts, day) && day < facts.supply.dates.supplyStart,
  details: z.object({ appliedKw: field.optional(kwField) }),
  fields: ({ supply }, locale): FormField[] =>
    supply.contract.sizing === "actual-demand"
      ? [{ type: "number", name: "appliedKw", label: endRequestMessages[locale].appliedKw, unit: "kW" }]
      : [],
  describe: ({ appliedKw }, locale) => [
    appliedKw !== undefined && { label: endRequestMessages[locale].appliedKw, value: formats[locale].kw(appliedKw) },
  ],
  agreement: {
    schema: z.object({ constructionYen: field.optional(field.yen()) }),
    fields(_file, _details, locale) {
      const { construction: label, constructionHint: hint, yen: unit } = endRequestMessages[locale];
      return [{ type: "number", name: "constructionYen", label, hint, unit, optional: true }];
    },
  },

  async estimate(facts, { details, agreement }) {
    const { dates } = facts.supply;
    const { history, depositYen } = await loadOutlook(facts);
    const { basicUnit, contractKw = details.appliedKw } = contractIn(history, billMonthOf(dates, dates.supplyStart));
    if (contractKw === undefined) {
      throw new Refusal(
        fieldMessages.text((t) => t.required),
        "appliedKw",
      );
    }
    const amountYen = agreement?.constructionYen;
    const charges: Charge[] = [{ kind: "withdrawal", contractKw, basicUnit }];
    if (amountYen) charges.push({ kind: "construction", amountYen });
    const totalYen = withdrawalYen({ contractKw, basicUnit }) + (amountYen ?? 0);
    return {
      effectiveOn: addDays(dates.supplyStart, -1),
      totalYen,
      charges,
      explain(locale) {
        const [words, f] = [endRequestMessages[locale], formats[locale]];
        return {
          headlines: [
            { label: words.startCalledOff, value: f.day(dates.supplyStart) },
            { label: words.withdrawalCost, value: f.yen(totalYen), tone: "warning" },
          ],
          warnings: [!amountYen && words.constructionToCome],
          lines: charges.map((charge) =>
            explainCharge(charge, { terms: "high-voltage", day: facts.context.today }, locale),
          ),
          totals: totalsOf({ totalYen, charges }, depositYen, locale),
          notes: [words.ownBill, depositYen > 0 && estimateMessages[locale].depositNote],
        };
      },
    };
  },
  async apply(context, { supply }, { estimate }) {
    await issueChargesBill(context, supply, estimate.charges);
  },
});
