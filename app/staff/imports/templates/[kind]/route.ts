import { getTemplate } from "@/lib/platform/imports/view-imports";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute<{ kind: string }>(async ({ context, params, locale }) =>
  getTemplate(context, params.kind, locale),
);
