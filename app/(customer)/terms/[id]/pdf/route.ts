import { downloadTermsPdf } from "@/lib/service/terms/view-terms";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute(({ context, params, locale }) => downloadTermsPdf(context, params.id, locale));
