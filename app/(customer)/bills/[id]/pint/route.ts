import { downloadEInvoice } from "@/lib/service/bills/bill-e-invoice";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => downloadEInvoice(context, params.id, locale));
