import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadBillInputs } from "@/lib/service/bills/download-bill-inputs";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadBillInputs(context, params.id, locale);
});
