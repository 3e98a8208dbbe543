import type { Retailer } from "@/db/schema/retailer";
import { paperMessages } from "@/lib/i18n/messages/paper";
import type { BillView } from "@/lib/service/bills/view-bill";
import type { Addressee } from "./bill-head";
import { BillSheet } from "./bill-sheet";
import { type ReminderLetter, ReminderSheet } from "./reminder-sheet";
import { renderPdf } from "./render-pdf";

export interface PaperBill {
  bill: BillView;
  postTo: Addressee;
}

/** Paper is always Japanese, whatever language its reader chose on screen. */
export const renderPaperBills = (
  letters: readonly (PaperBill | ReminderLetter)[],
  retailer: Retailer,
  createdAt: Date,
): Promise<Buffer> =>
  renderPdf(
    { title: paperMessages.ja.title, author: retailer.name, locale: "ja", createdAt },
    letters.map((letter, index) =>
      "bill" in letter ? (
        <BillSheet key={index} {...letter} retailer={retailer} locale="ja" />
      ) : (
        <ReminderSheet key={index} {...letter} retailer={retailer} locale="ja" />
      ),
    ),
  );
