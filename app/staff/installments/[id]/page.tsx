import { PlanPage } from "@/components/ledger/plans";
import { viewPlan } from "@/lib/ledger/installments/view-plans";
import { staffPage } from "@/lib/web";

export default staffPage(async ({ context, locale, params }) => (
  <PlanPage plan={await viewPlan(context, params.id)} locale={locale} isStaff />
));
