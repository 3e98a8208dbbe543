import { saveBillingAddressAction } from "@/app/(customer)/contracts/actions";
import { BillingAddress } from "@/components/contracts/billing-address";
import { customerPage } from "@/components/layout/pages";
import { OwnLowVoltageSections } from "@/components/low-voltage/contract-sections";
import { DemandHistory } from "@/components/requests/demand-history";
import { KindLinks } from "@/components/requests/kind-links";
import { RequestTable } from "@/components/requests/request-table";
import { StandbySummary } from "@/components/standby/standby-summary";
import { ButtonLink, Columns, PageHeader, Section } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { ownContractMessages } from "@/lib/i18n/messages/own-contracts";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { viewOwnContract } from "@/lib/service/contracts/view-own-contract";
import { viewLowVoltageContract } from "@/lib/supply/low-voltage/view-contract";
import { viewStandby } from "@/lib/supply/standby/view-standby";
import { PhaseBadge } from "../phase-badge";
import { ContractAlerts, ContractDetails, PowerHistory, TermStats, UnitPrices, WaysOut } from "./contract-sections";

export default customerPage(async ({ context, actor, locale, params }) => {
  const words = ownContractMessages[locale];
  const view = await viewOwnContract(context, params.id);
  const standby = await viewStandby(context, params.id);
  const { contract, site } = view.supply;
  const lowVoltage = await viewLowVoltageContract(context, contract.id);
  const parts = { view, today: context.today, locale };
  return (
    <>
      <PageHeader
        title={site.name}
        breadcrumb={[{ label: layoutMessages[locale].customerLinks.contracts, href: "/contracts" }]}
        badge={<PhaseBadge phase={view.phase} locale={locale} />}
        actions={
          <>
            <ButtonLink variant="secondary" href={`/usage?siteId=${site.id}`}>
              {layoutMessages[locale].customerLinks.usage}
            </ButtonLink>
            <ButtonLink variant="secondary" href={`/usage/savings?siteId=${site.id}`}>
              {usageMessages[locale].tabs.savings}
            </ButtonLink>
            <ButtonLink variant="secondary" href={`/bills?siteId=${site.id}`}>
              {words.bills}
            </ButtonLink>
          </>
        }
      />
      <ContractAlerts {...parts} />
      <TermStats {...parts} />
      {view.kinds.length > 0 && (
        <Section title={words.requests}>
          <KindLinks kinds={view.kinds} base={`/contracts/${contract.id}`} locale={locale} />
        </Section>
      )}
      <WaysOut {...parts} />
      {view.requests.length > 0 && (
        <Section title={words.pastRequests}>
          <RequestTable rows={view.requests} root="" ofOneContract locale={locale} />
        </Section>
      )}
      {lowVoltage && <OwnLowVoltageSections view={lowVoltage} locale={locale} />}
      <ContractDetails {...parts} />
      {view.powers.length === 0 ? (
        <UnitPrices {...parts} />
      ) : (
        <Columns>
          <UnitPrices {...parts} />
          <PowerHistory {...parts} />
        </Columns>
      )}
      <BillingAddress
        {...view.supply}
        action={actor.role === "administrator" ? saveBillingAddressAction : undefined}
        locale={locale}
      />
      <StandbySummary standby={standby} locale={locale} />
      <DemandHistory demand={view.demand} locale={locale} />
    </>
  );
});
