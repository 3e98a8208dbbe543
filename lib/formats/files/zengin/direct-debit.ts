// 預金口座振替: the request to the bank, and the same records coming back with each debit's result.
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import type { Day } from "@/lib/terms/calendar";
import type { Place } from "../findings";
import type { FileSource } from "../source";
import { type BankRecord, checkTotals, groupsOf, readBankFile, tally } from "./records";
import { writeRecord, type FieldValue } from "./write-record";

export interface BankAccount {
  bankCode: string;
  branchCode: string;
  accountType: "ordinary" | "current";
  accountNumber: string;
  /** Optional in the format, and in kana if given. */
  bankNameKana?: string;
  branchNameKana?: string;
}

export interface Debit extends BankAccount {
  holderKana: string;
  amountYen: number;
  /** Up to 20 digits. They come back in the result, padded with zeros. */
  customerNumber: string;
  mandate: "first" | "changed" | "continuing";
}

export interface DebitRequest {
  consignorCode: string;
  consignorNameKana: string;
  debitOn: Day;
  /** The retailer's. */
  account: BankAccount;
  debits: readonly Debit[];
}

/** By the digit that the bank writes. */
const DEBIT_OUTCOMES = {
  0: "collected",
  1: "shortOfFunds",
  2: "noAccount",
  3: "stoppedByHolder",
  4: "noMandate",
  8: "stoppedByConsignor",
  9: "other",
} as const;
export type DebitOutcome = (typeof DEBIT_OUTCOMES)[keyof typeof DEBIT_OUTCOMES];

export interface DebitResult {
  place: Place;
  consignorCode: string;
  /** `MM-DD`: the file has no year. */
  debitMonthDay: string;
  /** 20 digits. */
  customerNumber: string;
  holderKana: string;
  amountYen: number;
  outcome: DebitOutcome;
}

const BRANCH = { bank: 4, bankName: 15, branch: 3, branchName: 15 };

export const DEBIT_FORMAT = {
  name: zenginMessages.text((words) => words.debitResults),
  typeCode: "91",
  recordBytes: 120,
  header: {
    typeCode: 2,
    codeSet: 1,
    consignorCode: 10,
    consignorName: 40,
    debitDay: 4,
    ...BRANCH,
    accountType: 1,
    account: 7,
  },
  data: {
    ...BRANCH,
    filler: 4,
    accountType: 1,
    account: 7,
    holder: 30,
    amount: 10,
    mandate: 1,
    customerNumber: 20,
    result: 1,
  },
  trailer: { count: 6, sum: 12, collectedCount: 6, collectedSum: 12, failedCount: 6, failedSum: 12 },
};

const MANDATE_CODES = { continuing: 0, first: 1, changed: 2 };

const accountFields = (account: BankAccount): Record<string, FieldValue> => ({
  bank: { digits: account.bankCode },
  bankName: account.bankNameKana ?? "",
  branch: { digits: account.branchCode },
  branchName: account.branchNameKana ?? "",
  accountType: account.accountType === "ordinary" ? 1 : 2,
  account: { digits: account.accountNumber },
});

function writeTrailer(debits: readonly { amountYen: number }[]): Buffer {
  const { count, sumYen: sum } = tally(debits);
  const { trailer: layout, recordBytes } = DEBIT_FORMAT;
  return writeRecord(
    { type: 8, layout, recordBytes },
    { count, sum, collectedCount: 0, collectedSum: 0, failedCount: 0, failedSum: 0 },
  );
}

/** A request that we wrote, with only some of its debits. `kept` has each one's amount, or nothing where it goes. */
export function keepDebits(file: Buffer, kept: readonly (number | undefined)[]): Buffer {
  const lineBytes = DEBIT_FORMAT.recordBytes + "\r\n".length;
  const line = (index: number): Buffer => file.subarray(index * lineBytes, (index + 1) * lineBytes);
  const debits = kept.flatMap((amountYen, index) =>
    amountYen === undefined ? [] : [{ amountYen, record: line(index + 1) }],
  );
  return Buffer.concat([line(0), ...debits.map(({ record }) => record), writeTrailer(debits), line(kept.length + 2)]);
}

/** Refuses a name that a bank cannot take, and a number too long for its field. */
export function writeDebitRequest(request: DebitRequest): Buffer {
  const { recordBytes, header, data } = DEBIT_FORMAT;
  return Buffer.concat([
    writeRecord(
      { type: 1, layout: header, recordBytes },
      {
        ...accountFields(request.account),
        typeCode: DEBIT_FORMAT.typeCode,
        codeSet: 0,
        consignorCode: { digits: request.consignorCode },
        consignorName: request.consignorNameKana,
        debitDay: request.debitOn.slice(5).replace("-", ""),
      },
    ),
    ...request.debits.map((debit) =>
      writeRecord(
        { type: 2, layout: data, recordBytes },
        {
          ...accountFields(debit),
          holder: debit.holderKana,
          amount: debit.amountYen,
          mandate: MANDATE_CODES[debit.mandate],
          customerNumber: { digits: debit.customerNumber },
          result: 0,
        },
      ),
    ),
    writeTrailer(request.debits),
    writeRecord({ type: 9, layout: {}, recordBytes }, {}),
  ]);
}

function outcomeOf(record: BankRecord<typeof DEBIT_FORMAT.data>): DebitOutcome {
  const code = record.text("result");
  const outcome = Object.entries(DEBIT_OUTCOMES).find(([digit]) => digit === code)?.[1];
  if (!outcome) throw record.refusal(zenginMessages.text((words) => words.unknownResult(code)));
  return outcome;
}

/** Refuses a request, whose every debit would otherwise look collected. */
export async function readDebitResults(file: FileSource): Promise<DebitResult[]> {
  return groupsOf(await readBankFile(file, DEBIT_FORMAT.recordBytes), DEBIT_FORMAT).flatMap(
    ({ header, data, trailer }) => {
      const collected = { count: trailer.number("collectedCount"), sumYen: trailer.number("collectedSum") };
      const failed = { count: trailer.number("failedCount"), sumYen: trailer.number("failedSum") };
      if (data.length > 0 && collected.count + failed.count === 0) {
        throw trailer.refusal(zenginMessages.text((words) => words.isRequest));
      }
      const results = data.map((record) => ({
        place: record.place,
        consignorCode: header.code("consignorCode"),
        debitMonthDay: header.code("debitDay").replace(/^\d\d/, "$&-"),
        customerNumber: record.text("customerNumber").padStart(20, "0"),
        holderKana: record.text("holder"),
        amountYen: record.number("amount"),
        outcome: outcomeOf(record),
      }));
      checkTotals(trailer.place, { count: trailer.number("count"), sumYen: trailer.number("sum") }, tally(results));
      checkTotals(trailer.place, collected, tally(results.filter(({ outcome }) => outcome === "collected")));
      checkTotals(trailer.place, failed, tally(results.filter(({ outcome }) => outcome !== "collected")));
      return results;
    },
  );
}
