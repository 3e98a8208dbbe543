import { exportOwnBills } from "@/lib/service/exports/export-bills";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, query, locale }) => exportOwnBills(context, query, locale));
