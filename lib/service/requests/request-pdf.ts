import type { Locale } from "@/lib/i18n/locale";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { fileNameOf } from "@/lib/service/exports/exported-file";
import { viewRequest } from "./view-request";

/** H19: the notice with the estimate that its sender saw, or the approval with the figures agreed. */
export async function downloadRequestPdf(
  context: Context,
  { requestId, isApproval, locale }: { requestId: unknown; isApproval: boolean; locale: Locale },
): Promise<{ filename: string; body: Buffer }> {
  const view = await viewRequest(context, requestId, locale);
  const { request } = view;
  const isOwn = request.channel === "retailer";
  const estimate = isApproval || isOwn ? request.outcome : request.estimate;
  if (!estimate || (estimate === request.outcome && request.state === "revoked"))
    throw new NotFound("No such document");

  const document = isOwn ? "own" : isApproval ? "approval" : "notice";
  const name = requestMessages[locale].documents[document];
  const facts = {
    title: `${name} ${request.number}`,
    author: request.parties.issuer.name,
    locale,
    createdAt: new Date(`${estimate.madeOn}T00:00+09:00`),
  };
  const logo = await loadRetailer(context.db);
  return {
    filename: fileNameOf([estimate.madeOn.replaceAll("-", ""), request.parties.site.name, request.number, name], "pdf"),
    body: await makePdf({ facts, request: { view, estimate, document, logo, locale } }),
  };
}
