// The transfers that reached the retailer's account, from a 振込入金通知 or from a statement (入出金取引明細).
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import { readDay } from "@/lib/i18n/typed-text";
import type { Day } from "@/lib/terms/calendar";
import { Findings, type Place } from "../findings";
import type { FileSource } from "../source";
import { type BankFile, type BankRecord, checkTotals, groupsOf, readBankFile, tally, typeCodeOf } from "./records";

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

const { ediText: EDI_BYTES, ...BEFORE_EDI } = TRANSFER_FORMAT.data;
/** Format B, which has room for ten billion yen and more. */
const FORMAT_B = { ...BEFORE_EDI, largeAmount: 12, largeCheques: 12, ediText: EDI_BYTES };

const { accountType, account: ACCOUNT_DIGITS, holder, ...UP_TO_BRANCH } = TRANSFER_FORMAT.header;

const STATEMENT_FORMAT = {
  name: TRANSFER_FORMAT.name,
  typeCode: "03",
  recordBytes: TRANSFER_FORMAT.recordBytes,
  header: { ...UP_TO_BRANCH, filler: 3, accountType, account: 10, holder },
  data: {
    reference: 8,
    bookedOn: 6,
    valueOn: 6,
    direction: 1,
    kind: 2,
    amount: 12,
    cheques: 12,
    presentedOn: 6,
    dishonouredOn: 6,
    chequeKind: 1,
    chequeNumber: 7,
    otherBranch: 3,
    payerCode: 10,
    payerName: 48,
    bankName: 15,
    branchName: 15,
    remark: 20,
    ediText: EDI_BYTES,
  },
  trailer: { countIn: 6, sumIn: 13, countOut: 6, sumOut: 13 },
};

const [MONEY_IN, MONEY_OUT] = [1, 2];
const [TRANSFER_KIND, CORRECTION_KIND] = [11, 19];
/** Reiwa 20 is 2038. From there on, the two digits are those of a Western year. */
const FIRST_UNLIKELY_YEAR = 20;

/** The two kinds of file number one transfer differently, and a statement's numbers are the longer. */
export const isFromStatement = ({ reference }: Pick<Transfer, "reference">): boolean =>
  reference.length > TRANSFER_FORMAT.data.reference;

type Shared = "bookedOn" | "valueOn" | "payerCode" | "payerName" | "bankName" | "branchName";
type DataRecord = BankRecord<Record<Shared, number>>;

/** YYMMDD in the Reiwa era. */
function dayOf(record: DataRecord, field: "bookedOn" | "valueOn"): Day {
  const digits = record.code(field);
  const day = readDay(digits.replace(/^(\d\d)(\d\d)(\d\d)$/, "R$1.$2.$3"));
  if (day === undefined) throw record.refusal(zenginMessages.text((words) => words.notEraDay(digits)));
  if (digits.length === 6 && Number(digits.slice(0, 2)) >= FIRST_UNLIKELY_YEAR)
    throw record.refusal(zenginMessages.text((words) => words.westernYear(digits)));
  return day;
}

function payerAndDays(record: DataRecord): Pick<Transfer, Shared | "place"> {
  const bookedOn = dayOf(record, "bookedOn");
  return {
    place: record.place,
    bookedOn,
    valueOn: /^0*$/.test(record.text("valueOn")) ? bookedOn : dayOf(record, "valueOn"),
    payerCode: record.number("payerCode") === 0 ? undefined : record.text("payerCode").padStart(10, "0"),
    payerName: record.text("payerName"),
    bankName: record.text("bankName"),
    branchName: record.text("branchName"),
  };
}

/** A statement pads the account's seven digits to ten. */
const accountOf = (header: BankRecord<Record<"bank" | "branch" | "account", number>>): string =>
  [
    header.code("bank"),
    header.code("branch"),
    header.code("account").replace(new RegExp(`^0+(?=\\d{${ACCOUNT_DIGITS}})`), ""),
  ].join("-");

/** Nothing in a file says which format it has. In format B, two more amounts stand where the EDI text would. */
function amountAndEdi(record: BankRecord<typeof TRANSFER_FORMAT.data>): Pick<Transfer, "amountYen" | "ediText"> {
  const amountYen = record.number("amount");
  const inB = record.as(FORMAT_B);
  const [large, cheques] = [inB.text("largeAmount"), inB.text("largeCheques")];
  const areAmounts =
    /^\d*$/.test(large + cheques) && (large === "") === (cheques === "") && Number(cheques) <= Number(large);
  const isB = areAmounts && (amountYen === 0 || [0, amountYen].includes(Number(large)));
  return isB
    ? { amountYen: amountYen || inB.number("largeAmount"), ediText: inB.text("ediText") }
    : { amountYen, ediText: record.text("ediText") };
}

function notifiedTransfers(file: BankFile): Transfer[] {
  return groupsOf(file, TRANSFER_FORMAT).flatMap(({ header, data, trailer }) => {
    const transfers = data.map((record) => ({
      ...payerAndDays(record),
      ...amountAndEdi(record),
      account: accountOf(header),
      reference: record.code("reference"),
      isCancelled: record.number("cancelled") === 1,
    }));
    const stated = { count: trailer.number("count"), sumYen: trailer.number("sum") };
    const statedCancelled = { count: trailer.number("cancelledCount"), sumYen: trailer.number("cancelledSum") };
    // Banks differ on whether the first total includes the cancellations.
    checkTotals(trailer.place, stated, tally(transfers.filter((each) => !each.isCancelled)), tally(transfers));
    checkTotals(trailer.place, statedCancelled, tally(transfers.filter((each) => each.isCancelled)));
    return transfers;
  });
}

function transfersInStatement(file: BankFile, findings: Findings): Transfer[] {
  return groupsOf(file, STATEMENT_FORMAT).flatMap(({ header, data, trailer }) => {
    const entries = data.map((record) => ({
      record,
      direction: record.number("direction"),
      kind: record.number("kind"),
      amountYen: record.number("amount"),
    }));
    const moneyIn = entries.filter(({ direction }) => direction === MONEY_IN);
    const moneyOut = entries.filter(({ direction }) => direction === MONEY_OUT);
    checkTotals(trailer.place, { count: trailer.number("countIn"), sumYen: trailer.number("sumIn") }, tally(moneyIn));
    checkTotals(
      trailer.place,
      { count: trailer.number("countOut"), sumYen: trailer.number("sumOut") },
      tally(moneyOut),
    );
    for (const { record, direction, kind, amountYen } of entries) {
      if (kind === CORRECTION_KIND)
        findings.warn(
          zenginMessages.text((words) => words.correction(amountYen)),
          record.place,
        );
      else if (direction === MONEY_IN && kind !== TRANSFER_KIND)
        findings.warn(
          zenginMessages.text((words) => words.notTransfer(amountYen)),
          record.place,
        );
    }
    return moneyIn
      .filter(({ kind }) => kind === TRANSFER_KIND)
      .map(({ record, amountYen }) => ({
        ...payerAndDays(record),
        amountYen,
        account: accountOf(header),
        reference: record.text("reference").padStart(STATEMENT_FORMAT.data.reference, "0"),
        isCancelled: false,
        ediText: record.text("ediText"),
      }));
  });
}

/** Every transfer of every account in the file, checked against the trailers. A day with none gives none. */
export async function readTransfers(source: FileSource, findings = new Findings()): Promise<Transfer[]> {
  const file = await readBankFile(source, TRANSFER_FORMAT.recordBytes);
  const isStatement = typeCodeOf(file.records[0]?.content) === STATEMENT_FORMAT.typeCode;
  return isStatement ? transfersInStatement(file, findings) : notifiedTransfers(file);
}
