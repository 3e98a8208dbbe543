import type { ReactNode } from "react";
import {
  Alert,
  ButtonLink,
  Columns,
  DescriptionList,
  DownloadLink,
  Link,
  Note,
  Section,
  Stat,
  Stats,
} from "@/components/ui";
import {
  howToPay,
  postalAddress,
  siteFacts,
  supplyFacts,
  taxFacts,
  versionNotices,
} from "@/lib/formats/explain/describe-bill";
import { explainAmountDue } from "@/lib/formats/explain/explain-amount-due";
import { explainAgreed, nameEdition } from "@/lib/formats/explain/explain-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { payingMessages } from "@/lib/i18n/messages/paying";
import type { BillView } from "@/lib/service/bills/view-bill";
import { yenDueBy } from "@/lib/terms/bill/portions";
import type { BillsPath } from "./bill-cells";
import { termsHref } from "./terms-href";

export interface BillPartProps {
  bill: BillView;
  locale: Locale;
  path: BillsPath;
}

/** What a reader must know before the figures. */
export function BillAlerts({ bill, locale, path }: BillPartProps): ReactNode {
  const words = billMessages[locale];
  const { current, priced } = bill;
  return (
    <>
      {versionNotices(bill, locale).map(({ billId, isReplaced, headline, details }) => (
        <Alert
          key={billId ?? headline}
          tone={isReplaced ? "warning" : "info"}
          title={headline}
          action={
            billId && (
              <ButtonLink small variant="secondary" href={`${path}/${billId}`}>
                {isReplaced ? words.seeCorrection : words.seeOriginal}
              </ButtonLink>
            )
          }
        >
          {details.map((detail) => (
            <p key={detail}>{detail}</p>
          ))}
        </Alert>
      ))}
      {current.status === "overdue" && (
        <Alert
          tone="danger"
          title={words.overdue(current.dueOn, yenDueBy(current.portions, current.dueOn))}
          action={
            <ButtonLink small variant="secondary" href="#how-to-pay">
              {words.howToPay}
            </ButtonLink>
          }
        >
          {words.crossedInPost}
        </Alert>
      )}
      {bill.kind === "opening" && <Alert>{words.openingLead}</Alert>}
      {priced.agreed && (
        <Alert title={words.agreedValues}>
          {priced.agreed.map((agreed, index) => (
            <p key={index}>{explainAgreed(agreed, locale)}</p>
          ))}
        </Alert>
      )}
    </>
  );
}

export function BillHeadline({ bill, locale }: BillPartProps): ReactNode {
  const [words, lineWords, f] = [billMessages[locale], billLineMessages[locale], formats[locale]];
  const { current, priced, firstDay, lastDay, kwh } = bill;
  const amount = f.yen(bill.amountDueYen);
  // The tax belongs to the total, which installments and untaxed items set apart from the amount due.
  const note =
    bill.amountDueYen === bill.totalYen
      ? `${lineWords.taxWithin(priced.taxRate)} ${f.yen(bill.taxYen)}`
      : explainAmountDue(priced, locale);
  return (
    <Stats>
      <Stat
        label={lineWords.amountDue}
        value={bill.supersededOn ? <s>{amount}</s> : amount}
        note={bill.kind !== "opening" && note}
      />
      {!bill.supersededOn && bill.amountDueYen > 0 && (
        <>
          <Stat
            label={words.dueOn}
            value={f.day(current.dueOn)}
            note={
              current.portions.length > 1
                ? words.byDates(current.portions)
                : [bill, ...bill.asked].some(({ dueOn }) => dueOn === current.dueOn)
                  ? recordMessages[locale].paymentMethods[current.method]
                  : words.dueMoved(bill.dueOn)
            }
          />
          <Stat
            label={words.owed}
            value={f.yen(current.owedYen)}
            note={words.statuses[current.status]}
            tone={current.status === "overdue" ? "danger" : "neutral"}
          />
        </>
      )}
      {kwh !== null && (
        <Stat label={words.kwh} value={f.kwh(kwh)} note={firstDay && lastDay && f.period(firstDay, lastDay)} />
      )}
    </Stats>
  );
}

export function TaxAndPayment({ bill, locale }: BillPartProps): ReactNode {
  const words = billMessages[locale];
  const { status, dueOn, method } = bill.current;
  const wasNotDebited = status === "overdue" && method === "debit";
  const payment = howToPay(bill, { dueOn, method: wasNotDebited ? "transfer" : method }, locale);
  const overdue = wasNotDebited ? payingMessages[locale].payOverdueDebit(dueOn) : words.payNow(dueOn);
  const sentence = status === "overdue" ? overdue : payment.sentence;
  const isSettled = bill.current.owedYen <= 0 && bill.amountDueYen > 0;
  return (
    <Columns>
      {bill.kind !== "opening" && (
        <Section title={words.taxSummary}>
          <DescriptionList figures items={taxFacts(bill, locale)} />
        </Section>
      )}
      <Section id="how-to-pay" title={words.howToPay} description={isSettled ? words.nothingLeft : sentence}>
        {payment.facts.length > 0 && <DescriptionList items={payment.facts} />}
      </Section>
    </Columns>
  );
}

/** Who the bill is from and to, and what was supplied where. */
export function BillParticulars({ bill, locale, path }: BillPartProps): ReactNode {
  const [words, f] = [billMessages[locale], formats[locale]];
  const { issuer, recipient } = bill.parties;
  const isInvoice = bill.kind !== "opening";
  const name = words.addressed(recipient.name);
  const contractHref = `${path === "/bills" ? "" : "/staff"}/contracts/${bill.contractId}`;
  return (
    <Columns>
      <Section
        title={words.supply}
        actions={
          <ButtonLink small variant="secondary" href={contractHref}>
            {words.seeContract}
          </ButtonLink>
        }
      >
        <DescriptionList
          items={[...(isInvoice ? supplyFacts(bill, locale) : []), ...siteFacts(bill.parties, locale)]}
        />
      </Section>
      <Section title={isInvoice ? words.invoiceParticulars : words.kinds.opening}>
        <DescriptionList
          items={[
            { label: words.number, value: bill.number },
            { label: words.issuedOn, value: f.day(bill.issuedOn) },
            {
              label: words.recipient,
              value: (
                <>
                  {path === "/bills" ? name : <Link href={`/staff/customers/${bill.customerId}`}>{name}</Link>}
                  <Note>{postalAddress(recipient, locale)}</Note>
                </>
              ),
            },
            {
              label: words.issuer,
              value: (
                <>
                  {issuer.name}
                  <Note>{postalAddress(issuer, locale)}</Note>
                  {issuer.phone && <Note>{words.phone(issuer.phone)}</Note>}
                </>
              ),
            },
            isInvoice && { label: words.registrationNumber, value: issuer.registrationNumber },
            isInvoice && {
              label: words.terms,
              value: (
                <Link href={termsHref({ terms: bill.priced.terms, day: bill.priced.lastDay })}>
                  {nameEdition(bill.priced, locale)}
                </Link>
              ),
            },
          ]}
        />
      </Section>
    </Columns>
  );
}

export function BillWorkbook({ bill, locale, path }: BillPartProps): ReactNode {
  const words = billMessages[locale];
  return (
    <Section title={words.recalculate} description={words.recalculateLead}>
      <DownloadLink href={`${path}/${bill.id}/xlsx`}>{words.workbook}</DownloadLink>
    </Section>
  );
}
