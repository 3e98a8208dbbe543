import type { ReactNode } from "react";
import {
  Badge,
  DataTable,
  DescriptionList,
  Link,
  Noted,
  PageHeader,
  Section,
  Stat,
  Stats,
  type Column,
  type Tone,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { OrderView, PartView, PlanView } from "@/lib/money/ledger/installments/view-plans";
import { billPath, type Viewer } from "./paths";

const plansPath = ({ isStaff }: Viewer): string => (isStaff ? "/staff/installments" : "/payments/installments");

function PlanBadge({ plan, locale }: { plan: PlanView; locale: Locale }): ReactNode {
  const words = installmentMessages[locale];
  return plan.balanceYen === 0 ? (
    <Badge tone="neutral">{words.allBilled}</Badge>
  ) : (
    <Badge tone="info">{words.running}</Badge>
  );
}

export function PlanList({ plans, ...viewer }: Viewer & { plans: readonly PlanView[] }): ReactNode {
  const { locale, isStaff } = viewer;
  const [words, common, f] = [installmentMessages[locale], commonMessages[locale], formats[locale]];
  return (
    <DataTable
      caption={words.plans}
      rows={plans}
      rowKey={(plan) => plan.id}
      empty={words.none}
      columns={[
        {
          header: words.plans,
          cell: (plan) => (
            <Noted
              text={words.planTitle(plan)}
              href={`${plansPath(viewer)}/${plan.id}`}
              note={isStaff ? `${plan.customerName} / ${plan.siteName}` : plan.siteName}
            />
          ),
        },
        { header: common.status, nowrap: true, cell: (plan) => <PlanBadge plan={plan} locale={locale} /> },
        { header: words.progress, numeric: true, cell: (plan) => `${plan.partsBilled} / ${plan.schedule.length}` },
        { header: words.planAmount, numeric: true, cell: (plan) => f.yen(plan.amountYen) },
        { header: words.balance, numeric: true, cell: (plan) => <strong>{f.yen(plan.balanceYen)}</strong> },
      ]}
    />
  );
}

interface ComingOrdersProps {
  orders: readonly OrderView[];
  locale: Locale;
  actions?: Column<OrderView>;
}

export function ComingOrders({ orders, locale, actions }: ComingOrdersProps): ReactNode {
  if (orders.length === 0) return null;
  const words = installmentMessages[locale];
  return (
    <Section title={words.coming}>
      <DataTable
        caption={words.coming}
        rows={orders}
        rowKey={(order) => order.id}
        columns={[
          {
            header: recordMessages[locale].billMonth,
            nowrap: true,
            cell: (order) => formats[locale].billMonth(order.billMonth),
          },
          { header: words.who, cell: (order) => words.comingFor(order.firstSiteName, order.count) },
          { header: words.what, cell: (order) => words.describe(order.deferral) },
          { header: commonMessages[locale].reason, cell: (order) => order.reason },
          actions ?? false,
        ]}
      />
    </Section>
  );
}

const PART_TONES: Record<PartView["state"], Tone> = {
  elsewhere: "neutral",
  paid: "success",
  unpaid: "info",
  toCome: "neutral",
};

export function PlanPage({ plan, ...viewer }: Viewer & { plan: PlanView }): ReactNode {
  const { locale } = viewer;
  const [words, common, f] = [installmentMessages[locale], commonMessages[locale], formats[locale]];
  const originMonth = f.billMonth(plan.originMonth);
  const billOf = ({ bill, billMonth }: PartView): ReactNode =>
    billMonth &&
    (bill ? <Link href={billPath(viewer, bill.id)}>{f.billMonth(billMonth)}</Link> : words.expected(billMonth));
  return (
    <>
      <PageHeader
        title={words.planTitle(plan)}
        description={`${plan.customerName} / ${plan.siteName}`}
        breadcrumb={[{ label: words.plans, href: plansPath(viewer) }]}
        badge={<PlanBadge plan={plan} locale={locale} />}
      />
      <Stats>
        <Stat label={words.planAmount} value={f.yen(plan.amountYen)} />
        <Stat label={words.paid} value={f.yen(plan.paidYen)} />
        <Stat label={words.unpaid} value={f.yen(plan.unpaidYen)} />
        <Stat label={words.balance} value={f.yen(plan.balanceYen)} />
      </Stats>
      <Section title={words.schedule} description={words.customerLead}>
        <DataTable
          caption={words.schedule}
          rows={plan.parts}
          rowKey={(part) => part.part}
          columns={[
            { header: words.part, cell: (part) => words.partNumber(part.part, part.lastPart), footer: common.total },
            { header: statementMessages[locale].bill, cell: billOf },
            {
              header: common.status,
              cell: (part) => <Badge tone={PART_TONES[part.state]}>{words.partStates[part.state]}</Badge>,
            },
            {
              header: common.amount,
              numeric: true,
              cell: (part) => f.yen(part.amountYen),
              footer: f.yen(plan.amountYen),
            },
          ]}
        />
      </Section>
      <Section title={words.what}>
        <DescriptionList
          items={[
            {
              label: words.originBill,
              value: plan.originBillId ? (
                <Link href={billPath(viewer, plan.originBillId)}>{originMonth}</Link>
              ) : (
                originMonth
              ),
            },
            { label: words.item, value: words.spreadLine(plan) },
            plan.reason !== null && { label: common.reason, value: plan.reason },
          ]}
        />
      </Section>
    </>
  );
}
