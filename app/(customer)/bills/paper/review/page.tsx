import { customerPage } from "@/components/layout/pages";
import { ActionForm, Alert, ButtonLink, Note, PageHeader, ReviewList, Section } from "@/components/ui";
import { billTitle, postalAddress } from "@/lib/formats/explain/describe-bill";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { reviewOrder } from "@/lib/service/paper/review-order";
import { billingAddressOf } from "@/lib/supply/customers/billing-address";
import { orderPaperAction } from "../actions";

export default customerPage(async ({ context, locale, format, query }) => {
  const [words, common] = [paperMessages[locale], commonMessages[locale]];
  const { kind, customer, sites, totalYen, bill, isOnItsWay } = await reviewOrder(context, query);
  const charged = sites.filter(({ fee }) => fee.withTaxYen > 0);
  const backHref = bill ? `/bills/${bill.id}` : "/bills/paper";
  return (
    <>
      <PageHeader title={words.review} breadcrumb={[{ label: words.title, href: "/bills/paper" }]} />
      {isOnItsWay && <Alert tone="warning">{words.alreadyOnItsWay}</Alert>}
      <Section>
        <ReviewList
          items={[
            { label: words.order, value: words.kinds[kind] },
            bill && { label: billListMessages[locale].bill, value: `${billTitle(bill, locale)} ${bill.number}` },
            { label: common.site, value: format.list(sites.map(({ supply }) => supply.site.name)) },
            {
              label: words.postTo,
              value: (
                <>
                  {[...groupBy(sites, ({ supply }) => JSON.stringify(billingAddressOf(supply)))].map(
                    ([key, [first, ...rest]], _, all) => {
                      const to = first && billingAddressOf(first.supply);
                      return (
                        to && (
                          <div key={key} className="mb-1">
                            {all.length > 1 && (
                              <Note>{format.list([first, ...rest].map(({ supply }) => supply.site.name))}</Note>
                            )}
                            <p>{postalAddress(to, locale)}</p>
                            <p>{billMessages[locale].addressLines(customer.name, to.attention).join(" ")}</p>
                          </div>
                        )
                      );
                    },
                  )}
                  <Note>{words.addressHelp}</Note>
                </>
              ),
            },
            {
              label: words.fee,
              value: (
                <>
                  {charged[0] ? words.feeOf(charged[0].fee) : words.free}
                  {totalYen > 0 && charged.length < sites.length && (
                    <Note>{words.freeSites(sites.length - charged.length)}</Note>
                  )}
                </>
              ),
            },
            totalYen > 0 && { label: words.whenCharged, value: words.charged[kind] },
            { label: words.totalFee[kind], value: format.yen(totalYen), strong: true },
          ]}
        />
        <ActionForm
          action={orderPaperAction}
          submit={words.submit}
          hidden={bill ? { billId: bill.id } : { contractId: String(query.contractId) }}
          secondary={
            <ButtonLink variant="quiet" href={backHref}>
              {common.back}
            </ButtonLink>
          }
        />
      </Section>
    </>
  );
}, "administrator");
