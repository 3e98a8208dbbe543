import { downloadReceiptPdf } from "@/lib/service/bills/receipt-pdf";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, params, locale }) => downloadReceiptPdf(context, params.id, locale));
