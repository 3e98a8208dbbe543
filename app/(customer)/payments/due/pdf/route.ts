import { downloadPaymentsDuePdf } from "@/lib/service/bills/payments-due-pdf";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, query, locale }) => downloadPaymentsDuePdf(context, query, locale));
