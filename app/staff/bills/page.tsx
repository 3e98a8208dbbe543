import { BillSearch } from "@/components/bills/bill-search";
import { BillDownloads } from "@/components/exports/bill-downloads";
import { PageHeader } from "@/components/ui";
import { searchBills } from "@/lib/bills/search-bills";
import { staffPage } from "@/lib/web";
import { billListMessages } from "@/messages/bill-lists";
import { layoutMessages } from "@/messages/layout";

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
