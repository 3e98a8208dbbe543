import { customerPage } from "@/components/layout/pages";
import { PageHeader } from "@/components/ui";
import { HomeUsage } from "@/components/usage/warnings";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { viewHome } from "@/lib/service/bills/view-home";
import { listRecentWarnings } from "@/lib/service/warnings/view-warnings";
import { LatestBills } from "./latest-bills";
import { ToDo } from "./to-do";

export default customerPage(async ({ context, locale, query }) => {
  const home = await viewHome(context, query);
  const warnings = await listRecentWarnings(context);
  return (
    <>
      <PageHeader title={layoutMessages[locale].customerLinks.home} description={home.due.customer.name} />
      <ToDo home={home} locale={locale} />
      <LatestBills home={home} locale={locale} today={context.today} />
      <HomeUsage warnings={warnings} locale={locale} />
    </>
  );
});
