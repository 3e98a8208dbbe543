import { downloadBillPdf } from "@/lib/bills/bill-pdf";
import { requireStaff } from "@/lib/use-case/guards";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadBillPdf(context, params.id, locale);
});
