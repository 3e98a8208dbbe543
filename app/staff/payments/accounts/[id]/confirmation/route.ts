import { downloadConfirmation } from "@/lib/money/closing/confirmation-pdf";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, params, query, locale }) => {
  requireStaff(context);
  return downloadConfirmation(context, params.id, query, locale);
});
