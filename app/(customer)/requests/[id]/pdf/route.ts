import { downloadRequestPdf } from "@/lib/requests/request-pdf";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(({ context, params, query, locale }) =>
  downloadRequestPdf(context, { requestId: params.id, isApproval: query.document === "approval", locale }),
);
