import { ComingPayments, LatestBills, WhatIsDue } from "@/components/bills/home-parts";
import { PageHeader } from "@/components/ui";
import { HomeUsage } from "@/components/usage/warnings";
import { viewHome } from "@/lib/bills/view-home";
import { listRecentWarnings } from "@/lib/warnings/view-warnings";
import { customerPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";

export default customerPage(async ({ context, locale, query }) => {
  const home = await viewHome(context, query);
  const warnings = await listRecentWarnings(context);
  return (
    <>
      <PageHeader title={layoutMessages[locale].customerLinks.home} description={home.customerName} />
      <WhatIsDue home={home} locale={locale} />
      <LatestBills home={home} locale={locale} today={context.today} />
      <HomeUsage warnings={warnings} locale={locale} />
      <ComingPayments home={home} locale={locale} />
    </>
  );
});
