import { exportAllBills } from "@/lib/service/exports/export-bills";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, query, locale }) => exportAllBills(context, query, locale));
