// Each query gives, for every record at fault, its `name`, the figure `found` and the figure `expected`.
import type { verifyMessages } from "@/lib/i18n/messages/verify";

type Words = (typeof verifyMessages)["ja"];

export interface BookCheck {
  record: keyof Words["records"];
  figure: keyof Words["figures"];
  query: string;
}

const debitTo = (account: string): string =>
  `coalesce(sum(case when e.debit = '${account}' then e.amount_yen when e.credit = '${account}' then -e.amount_yen end), 0)`;

const PAYMENT = "'PAY-' || lpad(p.serial::text, greatest(6, length(p.serial::text)), '0')";
const PLAN = "c.number || ' ' || p.origin_month";

export const BOOK_CHECKS: readonly BookCheck[] = [
  {
    record: "bill",
    figure: "balance",
    query: `select b.number as name, coalesce(s.owed_yen, 0) as found, coalesce(l.yen, 0) as expected from bills b
      left join bill_balances s on s.bill_id = b.id and s.customer_id = b.customer_id
      left join (select bill_id, ${debitTo("receivable")} as yen from ledger_entries e group by 1) l on l.bill_id = b.id`,
  },
  {
    record: "bill",
    figure: "closedBalance",
    query: `select b.number as name, s.owed_yen as found, 0 as expected from bills b join bill_balances s on s.bill_id = b.id
      where s.owed_yen < 0 or b.superseded_on is not null`,
  },
  {
    record: "bill",
    figure: "excessBalance",
    query: `select b.number as name, s.owed_yen as found, greatest(0, b.amount_due_yen) as expected
      from bills b join bill_balances s on s.bill_id = b.id where s.owed_yen > greatest(0, b.amount_due_yen)`,
  },
  {
    record: "bill",
    figure: "corrections",
    query: `select b.number as name, (c.id is not null)::int + (select count(*) from voided_bills v where v.bill_id = b.id) as found, (b.superseded_on is not null)::int as expected
      from bills b left join bills c on c.corrects_bill_id = b.id and c.contract_id = b.contract_id`,
  },
  {
    record: "bill",
    figure: "pendingCharge",
    query: `select b.number as name, 1 as expected,
        (b.priced->'lines' @> jsonb_build_array(jsonb_build_object('basis', p.charge)))::int as found
      from pending_charges p join bills b on b.id = p.bill_id`,
  },
  {
    record: "entry",
    figure: "strayEntry",
    query: `select e.id::text as name, e.amount_yen as found, 0 as expected from ledger_entries e
      left join bills b on b.id = e.bill_id left join payments p on p.id = e.source_id
      where b.customer_id <> e.customer_id or b.contract_id <> e.contract_id
        or ('credit' in (e.debit, e.credit) and p.customer_id is distinct from e.customer_id)
        or not coalesce(array[e.debit, e.credit] <@ case e.event
          when 'allocation' then '{credit,receivable}' when 'creditNote' then '{credit,receivable}'
          when 'payment' then '{cash,credit}' when 'refund' then '{cash,credit}' when 'bankFee' then '{bankFees,credit}'
          when 'paymentCancelled' then '{cash,bankFees,opening,interestIncome,credit}'
          when 'refundReclaimed' then '{otherIncome,credit}'
          when 'interestCredited' then '{interestIncome,credit}'
          when 'passedOn' then '{credit,opening}'
          when 'writeOff' then '{badDebt,receivable}' when 'depositSetOff' then '{deposit,credit}'
          when 'depositReceived' then '{cash,deposit}' when 'depositReturned' then '{cash,deposit}'
          when 'opening' then '{opening,receivable,credit,deposit,deferred}'
          else case when b.id is not null then array[e.debit, e.credit] end end, false)`,
  },
  {
    record: "payment",
    figure: "received",
    query: `select ${PAYMENT} as name, -${debitTo("credit")} as found,
        case when p.cancelled_on is null then p.amount_yen + p.fee_yen else 0 end as expected
      from payments p left join ledger_entries e on e.source_id = p.id and e.event not in ('allocation', 'refund', 'refundReclaimed', 'passedOn') group by p.id`,
  },
  {
    record: "payment",
    figure: "credit",
    query: `select ${PAYMENT} as name, coalesce(s.left_yen, 0) as found, greatest(0, -${debitTo("credit")}) as expected
      from payments p left join ledger_entries e on e.source_id = p.id
      left join credit_balances s on s.payment_id = p.id and s.customer_id = p.customer_id group by p.id, s.left_yen`,
  },
  {
    record: "payment",
    figure: "bankAmount",
    query: `select ${PAYMENT} as name, p.amount_yen as found, r.amount_yen as expected from payments p
      join (select payment_id, amount_yen from bank_transfers union all select payment_id, amount_yen from debit_items) r
        on r.payment_id = p.id`,
  },
  {
    record: "payment",
    figure: "interest",
    query: `select ${PAYMENT} as name, i.interest_yen as found,
        case when p.cancelled_on is null and c.charge->'working' = i.working
          and i.working->'payments'->0->>'date' = p.paid_on::text then (i.working->>'interest')::bigint else 0 end as expected
      from interest_charges i join payments p on p.id = i.payment_id
      left join pending_charges c on c.source = 'interest:' || i.id where i.credited_on is null`,
  },
  {
    record: "plan",
    figure: "planBalance",
    query: `select ${PLAN} as name, p.balance_yen as found, p.amount_yen
        - (select coalesce(sum(amount_yen), 0) from installment_parts where plan_id = p.id)
        - (select coalesce(sum((part->>'amountYen')::bigint), 0) from jsonb_array_elements(p.schedule) part
           where (part->>'part')::int <= p.parts_billed_before) as expected
      from installment_plans p join contracts c on c.id = p.contract_id`,
  },
  {
    record: "plan",
    figure: "planSchedule",
    query: `select ${PLAN} as name, p.balance_yen as expected,
        (select coalesce(sum((part->>'amountYen')::bigint), 0) from jsonb_array_elements(p.schedule) part
         where (part->>'part')::int > p.parts_billed) as found
      from installment_plans p join contracts c on c.id = p.contract_id`,
  },
  {
    record: "plan",
    figure: "planAmount",
    query: `select ${PLAN} as name, p.amount_yen as found,
        case when b.superseded_on is null then (b.priced->>'deferred')::bigint else 0 end as expected
      from installment_plans p join contracts c on c.id = p.contract_id join bills b on b.id = p.origin_bill_id`,
  },
  {
    record: "contract",
    figure: "deferred",
    query: `select c.number as name, coalesce(l.yen, 0) as found, coalesce(p.yen, 0) as expected from contracts c
      left join (select contract_id, ${debitTo("deferred")} as yen from ledger_entries e group by 1) l on l.contract_id = c.id
      left join (select contract_id, sum(balance_yen) as yen from installment_plans group by 1) p on p.contract_id = c.id`,
  },
  {
    record: "contract",
    figure: "depositReceived",
    query: `select c.number as name, coalesce(l.yen, 0) as found, coalesce(r.yen, 0) as expected from contracts c
      left join (select contract_id, -${debitTo("deposit")} as yen from ledger_entries e
        where 'deposit' in (debit, credit) and event in ('depositReceived', 'opening') group by 1) l
        on l.contract_id = c.id
      left join (select contract_id, sum(received_yen) as yen from deposit_requests group by 1) r on r.contract_id = c.id`,
  },
  {
    record: "contract",
    figure: "depositHeld",
    query: `select c.number as name, least(0, -${debitTo("deposit")}) as found, 0 as expected
      from contracts c join ledger_entries e on e.contract_id = c.id and (e.debit = 'deposit' or e.credit = 'deposit') group by c.id`,
  },
];
