import type { ReactNode } from "react";
import type { BillPartProps } from "@/components/bills/bill-sections";
import { ButtonLink, ButtonRow, DescriptionList, Section } from "@/components/ui";
import { paperMessages } from "@/lib/i18n/messages/paper";
import type { BillPaper } from "@/lib/service/paper/view-orders";
import type { FormAction } from "@/lib/web/form-state";
import { CancelCopyButton } from "./cancel-copy-button";
import { MailingStatus } from "./mailing-table";

interface BillPaperProps extends BillPartProps {
  paper: BillPaper;
  mayOrder: boolean;
  cancelCopy: FormAction;
}

/** On a bill's page: its paper copies, and the way to order one. */
export function BillPaperSection({ bill, locale, path, paper, mayOrder, cancelCopy }: BillPaperProps): ReactNode {
  const words = paperMessages[locale];
  const isLive = !bill.supersededOn;
  if (!isLive && paper.mailings.length === 0) return null;
  return (
    <Section title={words.title} description={isLive && words.copyOffer(words.feeOf(paper.fee))}>
      {paper.mailings.length > 0 && (
        <DescriptionList
          figures
          items={paper.mailings.map((mailing) => ({
            label: `${words.kinds[mailing.kind]} ${mailing.reference}`,
            value: (
              <div className="flex flex-col items-end gap-1">
                <MailingStatus mailing={mailing} locale={locale} />
                {mailing.isCancellable && (mayOrder || path !== "/bills") && (
                  <CancelCopyButton
                    small
                    action={cancelCopy}
                    orderId={mailing.orderId}
                    reference={mailing.reference}
                    locale={locale}
                  />
                )}
              </div>
            ),
          }))}
        />
      )}
      <ButtonRow>
        {isLive && mayOrder && (
          <ButtonLink variant="secondary" href={`/bills/paper/review?billId=${bill.id}`}>
            {words.orderCopy}
          </ButtonLink>
        )}
        <ButtonLink
          variant="quiet"
          href={path === "/bills" ? "/bills/paper" : `/staff/paper/orders?customerId=${bill.customerId}`}
        >
          {words.manage}
        </ButtonLink>
      </ButtonRow>
    </Section>
  );
}
