import { BillSearch } from "@/components/bills/bill-search";
import { BillDownloads } from "@/components/exports/bill-downloads";
import { ButtonLink, PageHeader } from "@/components/ui";
import { searchBills } from "@/lib/bills/search-bills";
import { customerPage } from "@/lib/web";
import { billListMessages } from "@/messages/bill-lists";
import { exportMessages } from "@/messages/exports";
import { layoutMessages } from "@/messages/layout";
import { paperMessages } from "@/messages/paper";

export default customerPage(async ({ context, locale, query }) => {
  const found = await searchBills(context, query);
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].customerLinks.bills}
        description={billListMessages[locale].lead}
        actions={
          <>
            <ButtonLink variant="secondary" href="/bills/month">
              {exportMessages[locale].monthTitle}
            </ButtonLink>
            <ButtonLink variant="secondary" href="/bills/paper">
              {paperMessages[locale].title}
            </ButtonLink>
          </>
        }
      />
      <BillSearch found={found} locale={locale} path="/bills">
        <BillDownloads route="/bills/export" search={found.search} count={found.total} locale={locale} />
      </BillSearch>
    </>
  );
});
