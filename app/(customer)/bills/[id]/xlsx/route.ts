import { downloadBillWorkbook } from "@/lib/service/bills/download-bill-workbook";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, params, locale }) => downloadBillWorkbook(context, params.id, locale));
