import { BillSearch } from "@/components/bills/bill-search";
import { BillDownloads } from "@/components/exports/bill-downloads";
import { staffPage } from "@/components/layout/pages";
import { PageHeader } from "@/components/ui";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { searchBills } from "@/lib/service/bills/search-bills";

export default staffPage(async ({ context, locale, query }) => {
  const found = await searchBills(context, query);
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.bills} description={billListMessages[locale].staffLead} />
      <BillSearch found={found} locale={locale} path="/staff/bills">
        <BillDownloads route="/staff/exports/bills" search={found.search} count={found.total} locale={locale} />
      </BillSearch>
    </>
  );
});
