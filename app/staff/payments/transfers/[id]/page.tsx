import {
  bookTransferAction,
  bookTransferAsDepositAction,
  dismissTransferAction,
  restoreTransferAction,
} from "@/app/staff/payments/actions";
import { staffPage } from "@/components/layout/pages";
import { AccountPicker } from "@/components/ledger/pickers";
import { trailTo } from "@/components/staff/trail";
import {
  ActionButton,
  ActionForm,
  Alert,
  Badge,
  CheckboxField,
  DescriptionList,
  Disclosure,
  PageHeader,
  Section,
  TextField,
} from "@/components/ui";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { viewTransfer } from "@/lib/money/ledger/bank/view-transfers";
import { searchAccounts } from "@/lib/money/ledger/view-accounts";
import { DesignationFields } from "../../designation-fields";

const CUSTOMERS_SHOWN = 10;

export default staffPage(async ({ context, locale, format, params, query }) => {
  const [words, common] = [bankMessages[locale], commonMessages[locale]];
  const { transfer, payer } = await viewTransfer(context, params.id, query);
  const { id: transferId, state, doubt } = transfer;
  const isWaiting = state === "waiting";
  const mayBook = isWaiting && !transfer.isCancellation;
  return (
    <>
      <PageHeader
        title={words.transferTitle(transfer.payerName)}
        breadcrumb={trailTo("payments", locale)}
        badge={<Badge tone={isWaiting ? "warning" : "neutral"}>{words.transferStates[state]}</Badge>}
        actions={
          state === "dismissed" && (
            <ActionButton action={restoreTransferAction} hidden={{ transferId }}>
              {words.restore}
            </ActionButton>
          )
        }
      />
      {isWaiting && doubt && <Alert title={words.doubts[doubt]}>{words.doubtHelp[doubt]}</Alert>}
      <Section>
        <DescriptionList
          items={[
            {
              label: common.amount,
              value: format.yen(transfer.isCancellation ? -transfer.amountYen : transfer.amountYen),
              strong: true,
            },
            { label: paymentMessages[locale].paidOn, value: format.day(transfer.paidOn) },
            transfer.payerCode !== null && { label: recordMessages[locale].payerCode, value: transfer.payerCode },
            transfer.bankName !== "" && { label: words.payerBank, value: transfer.bankName },
            transfer.ediText !== "" && { label: words.ediText, value: transfer.ediText },
          ]}
        />
      </Section>
      {mayBook && payer && (
        <Section
          key={payer.customer.id}
          title={words.bookFor(payer.customer.name)}
          description={payer.choice?.shortYen ? words.shortBy(payer.choice.shortYen) : undefined}
        >
          {payer.deposits.map(({ id: requestId, siteName, outstandingYen }) => (
            <ActionButton key={requestId} action={bookTransferAsDepositAction} hidden={{ transferId, requestId }}>
              {words.asDeposit(siteName, outstandingYen)}
            </ActionButton>
          ))}
          <ActionForm
            action={bookTransferAction}
            submit={words.book}
            hidden={{ transferId, customerId: payer.customer.id }}
          >
            <DesignationFields open={payer.open} ticked={payer.choice?.billIds} locale={locale} />
            <CheckboxField name="remembers" label={words.remember} hint={words.rememberHint} defaultChecked />
          </ActionForm>
        </Section>
      )}
      {mayBook && (
        <Disclosure
          summary={payer ? words.chooseOtherPayer : words.choosePayer}
          open={!payer || Boolean(query.q ?? query.page)}
        >
          <AccountPicker
            found={await searchAccounts(context, query, CUSTOMERS_SHOWN)}
            hrefOf={(customerId) => `/staff/payments/transfers/${transferId}?customerId=${customerId}`}
            locale={locale}
          />
        </Disclosure>
      )}
      {isWaiting && (
        <Disclosure summary={words.dismiss} open={!mayBook}>
          <p className="text-sm">{words.dismissLead}</p>
          <ActionForm action={dismissTransferAction} submit={words.dismiss} hidden={{ transferId }} variant="secondary">
            <TextField name="reason" label={common.reason} />
          </ActionForm>
        </Disclosure>
      )}
    </>
  );
});
