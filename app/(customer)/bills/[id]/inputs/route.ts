import { downloadBillInputs } from "@/lib/service/bills/download-bill-inputs";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => downloadBillInputs(context, params.id, locale));
