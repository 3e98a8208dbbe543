import { downloadConfirmation } from "@/lib/money/closing/confirmation-pdf";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, query, locale }) =>
  downloadConfirmation(context, requireCustomer(context).customerId, query, locale),
);
