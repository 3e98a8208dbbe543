import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => downloadBillPdf(context, params.id, locale));
