// 振込入金通知: the transfers that reached the retailer's account.
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import { readDay } from "@/lib/i18n/typed-text";
import type { Day } from "@/lib/terms/calendar";
import type { Place } from "../findings";
import type { FileSource } from "../source";
import { checkTotals, readGroups, tally, type BankRecord } from "./records";

export interface Transfer {
  place: Place;
  /** The retailer's account, as `bank-branch-number`. */
  account: string;
  /** The bank's 照会番号. It may be blank, and may start again each day. */
  reference: string;
  bookedOn: Day;
  valueOn: Day;
  amountYen: number;
  /** Ten digits; undefined where the payer gave none. */
  payerCode: string | undefined;
  payerName: string;
  bankName: string;
  branchName: string;
  /** This record takes back an earlier transfer. */
  isCancelled: boolean;
  ediText: string;
}

export const TRANSFER_FORMAT = {
  name: zenginMessages.text((words) => words.transfers),
  typeCode: "01",
  recordBytes: 200,
  header: {
    typeCode: 2,
    codeSet: 1,
    madeOn: 6,
    from: 6,
    to: 6,
    bank: 4,
    bankName: 15,
    branch: 3,
    branchName: 15,
    accountType: 1,
    account: 7,
    holder: 40,
  },
  data: {
    reference: 6,
    bookedOn: 6,
    valueOn: 6,
    amount: 10,
    cheques: 10,
    payerCode: 10,
    payerName: 48,
    bankName: 15,
    branchName: 15,
    cancelled: 1,
    ediText: 20,
  },
  trailer: { count: 6, sum: 12, cancelledCount: 6, cancelledSum: 12 },
};

type DataRecord = BankRecord<typeof TRANSFER_FORMAT.data>;

/** YYMMDD in the Reiwa era. */
function dayOf(record: DataRecord, field: "bookedOn" | "valueOn"): Day {
  const digits = record.text(field);
  const day = readDay(digits.replace(/^(\d\d)(\d\d)(\d\d)$/, "R$1.$2.$3"));
  if (day === undefined) throw record.refusal(zenginMessages.text((words) => words.notEraDay(digits)));
  return day;
}

function transferOf(record: DataRecord, account: string): Transfer {
  const bookedOn = dayOf(record, "bookedOn");
  return {
    place: record.place,
    account,
    reference: record.text("reference"),
    bookedOn,
    valueOn: record.number("valueOn") === 0 ? bookedOn : dayOf(record, "valueOn"),
    amountYen: record.number("amount"),
    payerCode: record.number("payerCode") === 0 ? undefined : record.text("payerCode").padStart(10, "0"),
    payerName: record.text("payerName"),
    bankName: record.text("bankName"),
    branchName: record.text("branchName"),
    isCancelled: record.number("cancelled") === 1,
    ediText: record.text("ediText"),
  };
}

/** Every transfer of every account in the file, checked against the trailers. A day with none gives none. */
export async function readTransfers(file: FileSource): Promise<Transfer[]> {
  return (await readGroups(file, TRANSFER_FORMAT)).flatMap(({ header, data, trailer }) => {
    const account = [header.text("bank"), header.text("branch"), header.text("account")].join("-");
    const transfers = data.map((record) => transferOf(record, account));
    const stated = { count: trailer.number("count"), sumYen: trailer.number("sum") };
    const statedCancelled = { count: trailer.number("cancelledCount"), sumYen: trailer.number("cancelledSum") };
    // Banks differ on whether the first total includes the cancellations.
    checkTotals(trailer.place, stated, tally(transfers.filter((each) => !each.isCancelled)), tally(transfers));
    checkTotals(trailer.place, statedCancelled, tally(transfers.filter((each) => each.isCancelled)));
    return transfers;
  });
}
