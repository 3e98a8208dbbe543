import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadBillPdf(context, params.id, locale);
});
