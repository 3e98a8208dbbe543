import { staffPage } from "@/components/layout/pages";
import { ContractLine } from "@/components/ledger/cells";
import { DepositHistory, returnDay } from "@/components/ledger/deposit-history";
import { trailTo } from "@/components/staff/trail";
import {
  ActionButton,
  ActionForm,
  Alert,
  DateField,
  FieldRow,
  NumberField,
  PageHeader,
  Section,
  Stat,
  Stats,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { whyNoDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { awaitedYenOf, viewDeposit } from "@/lib/money/ledger/deposits/view-deposits";
import { isStaff } from "@/lib/platform/use-case/guards";
import { depositLimitYen } from "@/lib/terms/high-voltage/deposit";
import {
  askDepositAction,
  receiveDepositAction,
  returnDepositAction,
  setOffDepositAction,
  withdrawDepositRequestAction,
} from "../actions";

export default staffPage(async ({ context, locale, format, params }) => {
  const [words, common, { yenUnit }] = [depositMessages[locale], commonMessages[locale], paymentMessages[locale]];
  const deposit = await viewDeposit(context, params.id);
  const { supply, heldYen, awaitedYen, overdueYen, expectedMonthlyYen } = deposit;
  const contractId = supply.contract.id;
  const obstacle = whyNoDeposit(supply, context.today);
  const roomYen =
    expectedMonthlyYen === undefined ? undefined : depositLimitYen(expectedMonthlyYen) - heldYen - awaitedYen;
  const setOffYen = Math.min(heldYen, overdueYen);
  const mayReturn = deposit.mayReturn || deposit.returnBy !== undefined;
  return (
    <>
      <PageHeader
        title={words.titleFor(supply.site.name)}
        description={<ContractLine supply={supply} />}
        breadcrumb={trailTo("deposits", locale)}
        actions={
          <>
            {setOffYen > 0 && (
              <ActionButton
                action={setOffDepositAction}
                hidden={{ contractId }}
                confirm={words.setOffSure(supply.customer.name, setOffYen)}
              >
                {words.setOff}
              </ActionButton>
            )}
            {heldYen > setOffYen && mayReturn && isStaff(context, "approver") && (
              <ActionButton
                action={returnDepositAction}
                hidden={{ contractId, amountYen: heldYen - setOffYen }}
                confirm={words.returnSure(supply.customer.name, heldYen - setOffYen)}
              >
                {words.giveBack}
              </ActionButton>
            )}
          </>
        }
      />
      {heldYen > 0 && !mayReturn && <Alert>{words.finalBillFirst}</Alert>}
      <Stats>
        <Stat
          label={words.held}
          value={format.yen(heldYen)}
          note={heldYen > 0 && `${words.returnBy}: ${returnDay(deposit, locale)}`}
        />
        {!obstacle && expectedMonthlyYen !== undefined && (
          <Stat
            label={words.limit}
            value={format.yen(depositLimitYen(expectedMonthlyYen))}
            note={words.limitNote(expectedMonthlyYen)}
          />
        )}
        <Stat label={words.overdue} value={format.yen(overdueYen)} tone={overdueYen > 0 ? "danger" : "neutral"} />
      </Stats>
      {deposit.requests.filter(awaitedYenOf).map((request) => (
        <Section
          key={request.id}
          title={words.awaiting(awaitedYenOf(request), request.dueOn)}
          description={request.reason}
          actions={
            <ActionButton
              small
              action={withdrawDepositRequestAction}
              hidden={{ requestId: request.id }}
              confirm={words.withdrawSure}
            >
              {words.withdraw}
            </ActionButton>
          }
        >
          <ActionForm action={receiveDepositAction} submit={words.receive} hidden={{ requestId: request.id }}>
            <FieldRow>
              <DateField name="receivedOn" label={words.receivedOn} defaultValue={context.today} />
              <NumberField
                name="amountYen"
                label={paymentMessages[locale].amount}
                unit={yenUnit}
                defaultValue={awaitedYenOf(request)}
              />
            </FieldRow>
          </ActionForm>
        </Section>
      ))}
      {deposit.movements.length > 0 && (
        <Section title={words.history}>
          <DepositHistory deposit={deposit} locale={locale} />
        </Section>
      )}
      {obstacle && <Alert>{obstacle[locale]}</Alert>}
      {!obstacle && (roomYen ?? 1) > 0 && (
        <Section title={words.ask} description={roomYen === undefined ? words.expectedHint : words.askLead(roomYen)}>
          <ActionForm action={askDepositAction} submit={words.ask} hidden={{ contractId }} confirm={words.askSure}>
            <FieldRow>
              {roomYen === undefined && <NumberField name="expectedMonthlyYen" label={words.expected} unit={yenUnit} />}
              <NumberField name="amountYen" label={words.askedYen} unit={yenUnit} />
              <DateField name="dueOn" label={words.dueOn} />
            </FieldRow>
            <TextField name="reason" label={common.reason} hint={words.reasonHint} />
          </ActionForm>
        </Section>
      )}
    </>
  );
});
