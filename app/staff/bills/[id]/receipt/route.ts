import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadReceiptPdf } from "@/lib/service/bills/receipt-pdf";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadReceiptPdf(context, params.id, locale);
});
