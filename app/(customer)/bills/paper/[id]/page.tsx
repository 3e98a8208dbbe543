import { customerPage } from "@/components/layout/pages";
import { CancelCopyButton } from "@/components/paper/cancel-copy-button";
import { Alert, ButtonLink, ButtonRow, Confirmation, DescriptionList, PageHeader, Section } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { viewOrder } from "@/lib/service/paper/view-orders";
import { cancelCopyAction } from "../actions";

export default customerPage(async ({ context, actor, locale, format, params }) => {
  const words = paperMessages[locale];
  const order = await viewOrder(context, params.id);
  const { id, reference, kind, orderedOn, siteNames, totalYen, stoppedOn } = order;
  const facts = [
    { label: words.queuedOn, value: format.day(orderedOn) },
    { label: commonMessages[locale].site, value: format.list(siteNames) },
  ];
  return (
    <>
      <PageHeader title={words.kinds[kind]} breadcrumb={[{ label: words.title, href: "/bills/paper" }]} />
      {stoppedOn ? (
        <Section title={reference}>
          <Alert>{kind === "copy" ? words.cancelledOn(stoppedOn) : words.stoppedOn(stoppedOn)}</Alert>
          <DescriptionList items={facts} />
        </Section>
      ) : (
        <Confirmation title={words.received} reference={reference}>
          <p className="text-sm">{words.next[kind]}</p>
          <DescriptionList
            items={[
              ...facts,
              { label: words.totalFee[kind], value: format.yen(totalYen) },
              totalYen > 0 && { label: words.whenCharged, value: words.charged[kind] },
            ]}
          />
        </Confirmation>
      )}
      <ButtonRow>
        <ButtonLink variant="secondary" href="/bills/paper">
          {words.toOverview}
        </ButtonLink>
        {order.isCancellable && actor.role === "administrator" && (
          <CancelCopyButton action={cancelCopyAction} orderId={id} reference={reference} locale={locale} />
        )}
      </ButtonRow>
    </>
  );
});
