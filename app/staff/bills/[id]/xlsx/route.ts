import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadBillWorkbook } from "@/lib/service/bills/download-bill-workbook";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadBillWorkbook(context, params.id, locale);
});
