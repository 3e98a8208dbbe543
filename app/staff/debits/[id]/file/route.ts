import { loadDebitFile } from "@/lib/money/ledger/bank/view-debits";
import { downloadRoute } from "@/lib/web";

export const GET = downloadRoute(async ({ context, params }) => ({
  ...(await loadDebitFile(context, params.id)),
  contentType: "text/plain; charset=Shift_JIS",
}));
