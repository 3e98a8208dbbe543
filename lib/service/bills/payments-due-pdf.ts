import { z } from "zod";
import type { Retailer } from "@/db/schema/retailer";
import { streamOf } from "@/lib/formats/files/stream-of";
import { joinPdfs } from "@/lib/formats/pdf/join-pdfs";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { type ExportedFile, fileNameOf } from "@/lib/service/exports/exported-file";
import { inTurn } from "@/lib/service/exports/zip-bills";
import { MOST_PDFS } from "@/lib/service/exports/zip-limit";
import { sumWhole } from "@/lib/terms/money";
import { renderBillPdf } from "./bill-pdf";
import { viewBill } from "./view-bill";
import { viewPaymentsDue } from "./view-payments-due";

async function* withBills(
  context: Context,
  summary: Buffer,
  ids: readonly string[],
  retailer: Retailer,
  locale: Locale,
): AsyncGenerator<Buffer> {
  yield summary;
  for (const id of ids) {
    const bill = await viewBill(context, id);
    yield (await inTurn(() => renderBillPdf(bill, retailer, locale, { isUnderWay: true }))).body;
  }
}

/** The summary of one due date, or of all, and after it the bills that the customer pays by hand. */
export async function downloadPaymentsDuePdf(context: Context, query: RawInput, locale: Locale): Promise<ExportedFile> {
  const all = await viewPaymentsDue(context);
  const { dueOn } = parseInput(z.object({ dueOn: field.optional(field.day) }), query);
  const due = { ...all, dates: all.dates.filter((date) => date.dueOn === (dueOn ?? date.dueOn)) };
  const words = payingMessages[locale];
  const byHand = due.dates.flatMap(({ transfer, slip }) => [...transfer.items, ...slip.items]);
  const ids = [...new Set(byHand.filter(({ kind }) => kind !== "opening").map(({ id }) => id))];
  const isTooMany = ids.length > MOST_PDFS;
  const attachments = isTooMany ? words.tooManyToAttach(MOST_PDFS) : ids.length > 0 ? words.billsFollow : undefined;

  const summary = await makePdf({
    facts: { title: words.summary, author: due.retailer.name, locale, createdAt: context.now },
    summary: { due, today: context.today, attachments, locale },
  });
  const transferYen = sumWhole(due.dates.map(({ transfer }) => transfer.yen));
  const name = [
    (dueOn ?? context.today).replaceAll("-", ""),
    billMessages[locale].fileAmount(transferYen),
    due.retailer.name,
    words.summary,
  ];
  return {
    filename: fileNameOf(name, "pdf"),
    body: streamOf(joinPdfs(withBills(context, summary, isTooMany ? [] : ids, due.retailer, locale))),
  };
}
