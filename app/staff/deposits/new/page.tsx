import { staffPage } from "@/components/layout/pages";
import { ContractPicker } from "@/components/ledger/pickers";
import { trailTo } from "@/components/staff/trail";
import { PageHeader } from "@/components/ui";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { searchContractChoices } from "@/lib/money/ledger/view-accounts";

export default staffPage(async ({ context, locale, query }) => (
  <>
    <PageHeader
      title={depositMessages[locale].ask}
      description={otherChargeMessages[locale].chooseContract}
      breadcrumb={trailTo("deposits", locale)}
    />
    <ContractPicker
      found={await searchContractChoices(context, query)}
      hrefOf={(id) => `/staff/deposits/${id}`}
      locale={locale}
    />
  </>
));
