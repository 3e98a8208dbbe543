// What a bank would send, for the demo and the tests.
import { DEBIT_FORMAT } from "@/lib/formats/files/zengin/direct-debit";
import { tally } from "@/lib/formats/files/zengin/records";
import { TRANSFER_FORMAT, type Transfer } from "@/lib/formats/files/zengin/transfers";
import { writeRecord } from "@/lib/formats/files/zengin/write-record";
import { yearOf, type Day } from "@/lib/terms/calendar";

export type MadeUpTransfer = Pick<Transfer, "bookedOn" | "amountYen" | "payerName"> &
  Partial<Pick<Transfer, "reference" | "payerCode" | "isCancelled">>;

const eraDay = (day: Day): { digits: string } => ({ digits: `${yearOf(day) - 2018}${day.slice(5).replace("-", "")}` });

export function transferFile(
  account: Record<"bankCode" | "branchCode" | "accountNumber", string>,
  transfers: readonly MadeUpTransfer[],
): Buffer {
  const { recordBytes, typeCode, header, data, trailer } = TRANSFER_FORMAT;
  const made = tally(transfers.filter((each) => !each.isCancelled));
  const cancelled = tally(transfers.filter((each) => each.isCancelled));
  return Buffer.concat([
    writeRecord(
      { type: 1, layout: header, recordBytes },
      { typeCode, codeSet: 0, bank: account.bankCode, branch: account.branchCode, account: account.accountNumber },
    ),
    ...transfers.map((each, index) =>
      writeRecord(
        { type: 2, layout: data, recordBytes },
        {
          reference: { digits: each.reference ?? String(index + 1) },
          bookedOn: eraDay(each.bookedOn),
          valueOn: eraDay(each.bookedOn),
          amount: each.amountYen,
          payerCode: { digits: each.payerCode ?? "0" },
          payerName: each.payerName,
          bankName: "ﾐﾎﾝ",
          branchName: "ﾎﾝﾃﾝ",
          cancelled: each.isCancelled ? 1 : 0,
        },
      ),
    ),
    writeRecord(
      { type: 8, layout: trailer, recordBytes },
      { count: made.count, sum: made.sumYen, cancelledCount: cancelled.count, cancelledSum: cancelled.sumYen },
    ),
    writeRecord({ type: 9, layout: {}, recordBytes }, {}),
  ]);
}

const AMOUNT_AT = 80;
const RESULT_AT = 111;

/** The answer to a debit request. The debits at these positions, from 0, were short of funds. */
export function debitResultFile(request: Buffer, failedPositions: readonly number[] = []): Buffer {
  const { recordBytes, trailer } = DEBIT_FORMAT;
  const [header = "", ...rest] = request.toString("latin1").split(/(?<=\r\n)/);
  const debits = rest.slice(0, -2).map((record, position) => {
    const hasFailed = failedPositions.includes(position);
    const answered = record.slice(0, RESULT_AT) + Number(hasFailed) + record.slice(RESULT_AT + 1);
    return { hasFailed, answered, amountYen: Number(record.slice(AMOUNT_AT, AMOUNT_AT + 10)) };
  });
  const [all, failed] = [tally(debits), tally(debits.filter((debit) => debit.hasFailed))];
  return Buffer.concat([
    Buffer.from(header + debits.map((debit) => debit.answered).join(""), "latin1"),
    writeRecord(
      { type: 8, layout: trailer, recordBytes },
      {
        ...{ count: all.count, sum: all.sumYen, failedCount: failed.count, failedSum: failed.sumYen },
        ...{ collectedCount: all.count - failed.count, collectedSum: all.sumYen - failed.sumYen },
      },
    ),
    writeRecord({ type: 9, layout: {}, recordBytes }, {}),
  ]);
}
