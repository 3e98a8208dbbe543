import { Alert, ButtonLink, ButtonRow, Confirmation, DescriptionList, PageHeader } from "@/components/ui";
import { viewOrder } from "@/lib/paper/view-orders";
import { customerPage } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { paperMessages } from "@/messages/paper";

export default customerPage(async ({ context, locale, format, params }) => {
  const words = paperMessages[locale];
  const { reference, kind, orderedOn, siteNames, totalYen, stoppedOn } = await viewOrder(context, params.id);
  return (
    <>
      <PageHeader title={words.kinds[kind]} breadcrumb={[{ label: words.title, href: "/bills/paper" }]} />
      {stoppedOn && <Alert>{words.stoppedOn(stoppedOn)}</Alert>}
      <Confirmation title={words.received} reference={reference}>
        <p className="text-sm">{words.next[kind]}</p>
        <DescriptionList
          items={[
            { label: words.queuedOn, value: format.day(orderedOn) },
            { label: commonMessages[locale].site, value: format.list(siteNames) },
            { label: words.totalFee[kind], value: format.yen(totalYen) },
            totalYen > 0 && { label: words.whenCharged, value: words.charged[kind] },
          ]}
        />
      </Confirmation>
      <ButtonRow>
        <ButtonLink variant="secondary" href="/bills/paper">
          {words.toOverview}
        </ButtonLink>
      </ButtonRow>
    </>
  );
});
