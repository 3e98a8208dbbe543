import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { Refusal } from "@/lib/i18n/refusal";
import { billParties } from "@/lib/money/billing/bill-parties";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { fileNameOf } from "@/lib/service/exports/exported-file";
import { draftRequest } from "./draft-request";

/** A form's present figures, for the customer's own approval. It stores nothing. */
export async function downloadEstimatePdf(
  context: Context,
  input: Parameters<typeof draftRequest>[1],
): Promise<{ filename: string; body: Buffer }> {
  requireCustomer(context);
  const { locale } = input;
  const { kind, supply, assessed, problems } = await draftRequest(context, {
    ...input,
    query: { ...input.query, estimate: "1" },
  });
  if (!assessed || problems.length > 0) throw new Refusal(problems);

  const retailer = await loadRetailer(context.db);
  const title = requestMessages[locale].documentTitle(kind.title[locale], estimateMessages[locale].document);
  const parties = billParties(retailer, supply);
  const estimate = { title, parties, facts: assessed.facts, estimate: assessed.estimate, logo: retailer, locale };
  return {
    filename: fileNameOf([context.today.replaceAll("-", ""), supply.site.name, title], "pdf"),
    body: await makePdf({ facts: { title, author: retailer.name, locale, createdAt: context.now }, estimate }),
  };
}
