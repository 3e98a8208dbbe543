import { staffPage } from "@/components/layout/pages";
import { DeliveryTable } from "@/components/paper/delivery-table";
import { ActionButton, FilterForm, SelectField, TextField } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { searchDeliveries } from "@/lib/service/paper/view-orders";
import { endPaperOrderAction, enterPaperOrderAction } from "../actions";
import { PaperHeader } from "../paper-header";

export default staffPage(async ({ context, locale, query }) => {
  const [words, common] = [paperMessages[locale], commonMessages[locale]];
  const deliveries = await searchDeliveries(context, query);
  return (
    <>
      <PaperHeader tab="orders" locale={locale} />
      <FilterForm>
        <TextField name="q" label={common.keyword} />
        <SelectField
          name="ordered"
          label={words.delivery}
          blank
          options={[{ value: "yes", label: paperBatchMessages[locale].onlyOrdered }]}
        />
      </FilterForm>
      <DeliveryTable
        namesCustomer
        deliveries={deliveries}
        locale={locale}
        empty={common.noMatches}
        action={({ contractId, siteName, fee, order }) => (
          <ActionButton
            small
            action={order ? endPaperOrderAction : enterPaperOrderAction}
            hidden={{ contractId }}
            confirm={order ? words.confirmStop(siteName) : words.confirmStart(siteName, words.feeOf(fee))}
          >
            {order ? words.stop : words.start}
          </ActionButton>
        )}
      />
    </>
  );
});
