import { trailTo } from "@/components/ledger/cells";
import { ContractPicker } from "@/components/ledger/pickers";
import { PageHeader } from "@/components/ui";
import { searchContractChoices } from "@/lib/ledger/view-accounts";
import { staffPage } from "@/lib/web";
import { depositMessages } from "@/messages/deposits";
import { otherChargeMessages } from "@/messages/other-charges";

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
