import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadEInvoice } from "@/lib/service/bills/bill-e-invoice";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadEInvoice(context, params.id, locale);
});
