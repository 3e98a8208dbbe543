import { BillSearch } from "@/components/bills/bill-search";
import { BillDownloads } from "@/components/exports/bill-downloads";
import { customerPage } from "@/components/layout/pages";
import { ButtonLink, PageHeader } from "@/components/ui";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { searchBills } from "@/lib/service/bills/search-bills";

export default customerPage(async ({ context, locale, query }) => {
  const found = await searchBills(context, query);
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].customerLinks.bills}
        description={<span className="max-md:hidden">{billListMessages[locale].lead}</span>}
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
