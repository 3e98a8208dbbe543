import { staffPage } from "@/components/layout/pages";
import { accountPath } from "@/components/ledger/paths";
import { AccountPicker } from "@/components/ledger/pickers";
import { trailTo } from "@/components/staff/trail";
import { PageHeader } from "@/components/ui";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { searchAccounts } from "@/lib/money/ledger/view-accounts";

export default staffPage(async ({ context, locale, query }) => {
  const words = paymentMessages[locale];
  return (
    <>
      <PageHeader title={words.record} description={words.recordLead} breadcrumb={trailTo("payments", locale)} />
      <AccountPicker
        found={await searchAccounts(context, query)}
        hrefOf={(id) => `${accountPath(id)}/record`}
        locale={locale}
      />
    </>
  );
});
