import { exportStatement } from "@/lib/money/ledger/export-statement";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(async ({ context, locale, query }) =>
  exportStatement(context, requireCustomer(context).customerId, query, locale),
);
