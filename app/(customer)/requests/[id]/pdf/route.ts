import { downloadRequestPdf } from "@/lib/service/requests/request-pdf";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, query, locale }) =>
  downloadRequestPdf(context, { requestId: params.id, isApproval: query.document === "approval", locale }),
);
