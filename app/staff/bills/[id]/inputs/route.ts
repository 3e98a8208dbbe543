import { downloadBillInputs } from "@/lib/bills/download-bill-inputs";
import { requireStaff } from "@/lib/use-case/guards";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => {
  requireStaff(context);
  return downloadBillInputs(context, params.id, locale);
});
