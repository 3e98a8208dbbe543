import { parseMonth } from "@/lib/platform/use-case/parse-input";
import { exportOwnJournal } from "@/lib/money/closing/journals";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, query, locale }) => {
  requireCustomer(context);
  return exportOwnJournal(context, parseMonth(query.month), locale);
});
