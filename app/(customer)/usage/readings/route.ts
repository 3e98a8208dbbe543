import { exportReadings } from "@/lib/service/usage/export-usage";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, query, locale }) => exportReadings(context, query, locale));
