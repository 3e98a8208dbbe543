import type { Locale } from "@/lib/i18n/locale";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { StatementRow } from "./view-statement";

type Described = Pick<
  StatementRow,
  "event" | "yen" | "billMonth" | "billKind" | "isCorrection" | "isVoided" | "paymentKind"
>;

/** A statement's row in words. */
export function describeEntry(row: Described, locale: Locale): string {
  const words = statementMessages[locale];
  const { event, yen, billMonth, paymentKind } = row;
  const kind = paymentKind ? paymentMessages[locale].kinds[paymentKind] : "";
  switch (event) {
    case "bill":
      if (row.isCorrection) return words.correctingBill(billMonth ?? "");
      return row.billKind === "monthly" ? words.monthlyBill(billMonth ?? "") : words.chargesBill;
    case "billReversed":
      return (row.isVoided ? words.billVoided : words.billReversed)(billMonth ?? "");
    case "refund":
      return yen < 0 ? words.refundUndone : words.events.refund;
    case "payment":
      return words.payment(kind);
    case "allocation":
      return yen < 0 ? words.applied(kind) : words.takenBack(kind);
    case "writeOff":
      return yen < 0 ? words.events.writeOff : words.writeOffUndone;
    default:
      return words.events[event];
  }
}
