import { PlanPage } from "@/components/ledger/plans";
import { viewPlan } from "@/lib/ledger/installments/view-plans";
import { customerPage } from "@/lib/web";

export default customerPage(async ({ context, locale, params }) => (
  <PlanPage plan={await viewPlan(context, params.id)} locale={locale} />
));
