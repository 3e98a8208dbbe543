import { downloadEstimatePdf } from "@/lib/service/requests/estimate-pdf";
import { downloadRoute } from "@/lib/web/route";

export const GET = downloadRoute<{ id: string; kind: string }>(({ context, params, query, locale }) =>
  downloadEstimatePdf(context, { contractId: params.id, kind: params.kind, query, locale }),
);
