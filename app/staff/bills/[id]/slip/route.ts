import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadSlipPdf } from "@/lib/service/bills/slip-pdf";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadSlipPdf(context, params.id, locale);
});
