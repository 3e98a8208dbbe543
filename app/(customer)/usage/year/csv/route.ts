import { exportYear } from "@/lib/service/usage/export-year";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, query, locale }) => exportYear(context, query, locale));
