import { DeliveryTable } from "@/components/paper/delivery-table";
import { PaperHeader } from "@/components/paper/staff-parts";
import { ActionButton, FilterForm, SelectField, TextField } from "@/components/ui";
import { searchDeliveries } from "@/lib/paper/view-orders";
import { staffPage } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { paperMessages } from "@/messages/paper";
import { paperBatchMessages } from "@/messages/paper-batches";
import { endPaperOrderAction, enterPaperOrderAction } from "../actions";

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
