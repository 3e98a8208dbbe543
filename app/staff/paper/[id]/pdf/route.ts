import { downloadBatch } from "@/lib/service/paper/download-batch";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, locale }) => downloadBatch(context, params.id, locale));
