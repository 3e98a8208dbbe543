import { downloadSlipPdf } from "@/lib/service/bills/slip-pdf";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => downloadSlipPdf(context, params.id, locale));
