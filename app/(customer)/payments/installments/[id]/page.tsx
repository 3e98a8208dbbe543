import { customerPage } from "@/components/layout/pages";
import { PlanPage } from "@/components/ledger/plans";
import { viewPlan } from "@/lib/money/ledger/installments/view-plans";

export default customerPage(async ({ context, locale, params }) => (
  <PlanPage plan={await viewPlan(context, params.id)} locale={locale} />
));
