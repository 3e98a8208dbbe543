import { parseMonth } from "@/lib/platform/use-case/parse-input";
import { exportMonth } from "@/lib/money/closing/export-month";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, query, locale }) => {
  requireStaff(context);
  return exportMonth(context, parseMonth(query.month), query.file, locale);
});
