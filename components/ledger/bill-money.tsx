import type { ReactNode } from "react";
import { LineExplanation } from "@/components/bills/line-explanation";
import { ActionForm, DescriptionList, Disclosure, Link, Section, TextField } from "@/components/ui";
import { DateField } from "@/components/ui/fields";
import { explainCharge } from "@/lib/formats/explain/explain-line";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { dueDateMessages } from "@/lib/i18n/messages/due-dates";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { canBePostponed } from "@/lib/money/ledger/postpone-bill";
import { viewBillMoney, type BillMoney } from "@/lib/money/ledger/view-bill-money";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff } from "@/lib/platform/use-case/guards";
import type { BillView } from "@/lib/service/bills/view-bill";
import type { LateInterest } from "@/lib/terms/high-voltage/late-interest";
import type { FormAction } from "@/lib/web/form-state";
import { accountPath, billPath, type Viewer } from "./paths";
import { PlanList } from "./plans";
import { UndoForm } from "./undo-form";

type PartProps = Viewer & { bill: BillView; money: BillMoney };
/** Only staff's pages have these. */
export type BillMoneyActions = Partial<Record<"voidBill" | "postpone", FormAction>>;

function Payments({ bill, money, ...viewer }: PartProps): ReactNode {
  if (!viewer.isStaff && money.paid.length === 0 && money.owedYen === bill.amountDueYen) return null;
  const { locale } = viewer;
  const [words, f] = [statementMessages[locale], formats[locale]];
  const href = viewer.isStaff ? accountPath(bill.customerId) : `/payments?siteId=${bill.siteId}#statement`;
  return (
    <Section title={words.billPayments} actions={<Link href={href}>{words.toStatement}</Link>}>
      <DescriptionList
        figures
        items={[
          { label: words.amountDue, value: f.yen(bill.amountDueYen) },
          money.creditedYen !== 0 && { label: words.events.creditNote, value: f.yen(money.creditedYen) },
          ...money.paid.map(({ paidOn, kind, yen }) => ({
            label: words.paidOn(paidOn, paymentMessages[locale].kinds[kind]),
            value: f.yen(-yen),
          })),
          money.writtenOffYen !== 0 && { label: words.events.writeOff, value: f.yen(-money.writtenOffYen) },
          { label: words.owed, value: f.yen(money.owedYen), strong: true },
        ]}
      />
    </Section>
  );
}

function Interest({ bill, money: { interest, interestSoFar }, ...viewer }: PartProps): ReactNode {
  if (interestSoFar.length + interest.length === 0) return null;
  const { locale } = viewer;
  const [words, f] = [statementMessages[locale], formats[locale]];
  const explained = (working: LateInterest): ReactNode => (
    <LineExplanation
      cites={{ terms: bill.priced.terms, day: working.dueDate }}
      locale={locale}
      explanation={explainCharge(
        { kind: "lateInterest", working },
        { terms: bill.priced.terms, day: working.dueDate },
        locale,
      )}
    />
  );
  return (
    <Section title={words.lateInterest}>
      {interest.map(({ id, working, creditedOn, billId, billNumber }) => (
        <Disclosure
          key={id}
          summary={words.interestOnPayment(working.payments[0]?.date ?? working.dueDate)}
          aside={creditedOn ? <s>{f.yen(working.interest)}</s> : <strong>{f.yen(working.interest)}</strong>}
        >
          <p className="text-sm">
            {billId && billNumber ? (
              <Link href={billPath(viewer, billId)}>{words.interestBilled(billNumber)}</Link>
            ) : (
              words.interestWaits
            )}{" "}
            {creditedOn && words.interestGivenBack(creditedOn)}
          </p>
          {explained(working)}
        </Disclosure>
      ))}
      {interestSoFar.map((working, index) => (
        <Disclosure key={index} summary={words.interestSoFar} aside={<strong>{f.yen(working.interest)}</strong>}>
          <p className="text-sm">{words.soFarLead}</p>
          {explained(working)}
        </Disclosure>
      ))}
    </Section>
  );
}

function Postpone({ bill, locale, action }: PartProps & { action: FormAction }): ReactNode {
  const words = dueDateMessages[locale];
  const { isPostponed } = bill.current;
  return (
    <Disclosure summary={words.postpone}>
      <p className="text-sm">{words.lead}</p>
      <ActionForm action={action} submit={words.postpone} hidden={{ billId: bill.id }}>
        <DateField
          name="dueOn"
          label={words.newDueOn}
          hint={isPostponed ? words.undoHint(bill.dueOn) : words.hint}
          optional={isPostponed}
        />
        <TextField name="reason" label={commonMessages[locale].reason} />
      </ActionForm>
    </Disclosure>
  );
}

/** A bill's payments, late interest and plans. Those of a corrected bill have moved to its correction. */
export async function billMoneySections(
  context: Context,
  bill: BillView,
  locale: Locale,
  { voidBill, postpone }: BillMoneyActions,
): Promise<ReactNode> {
  if (bill.supersededOn) return null;
  const money = await viewBillMoney(context, bill.id);
  const props: PartProps = { bill, money, locale, isStaff: isStaff(context) };
  const { plans } = money;
  return (
    <>
      <Payments {...props} />
      <Interest {...props} />
      {plans.length > 0 && (
        <Section title={installmentMessages[locale].plans}>
          <PlanList plans={plans} locale={locale} isStaff={props.isStaff} />
        </Section>
      )}
      {postpone && isStaff(context, "approver") && canBePostponed(bill) && <Postpone {...props} action={postpone} />}
      {voidBill && isStaff(context, "approver") && (
        <UndoForm
          action={voidBill}
          title={undoMessages[locale].voidBill}
          lead={undoMessages[locale].voidLead}
          hidden={{ billId: bill.id }}
          locale={locale}
        />
      )}
    </>
  );
}
