import { exportStatement } from "@/lib/money/ledger/export-statement";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(async ({ context, locale, params, query }) => {
  requireStaff(context);
  return exportStatement(context, params.id, query, locale);
});
