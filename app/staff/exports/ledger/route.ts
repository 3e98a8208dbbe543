import { exportLedger } from "@/lib/service/exports/export-ledger";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, query, locale }) => Promise.resolve(exportLedger(context, query, locale)));
