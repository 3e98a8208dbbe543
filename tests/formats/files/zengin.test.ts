import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { fileFromBytes, type FileSource } from "@/lib/formats/files/source";
import {
  readDebitResults,
  writeDebitRequest,
  type Debit,
  type DebitRequest,
} from "@/lib/formats/files/zengin/direct-debit";
import { payerNameKey, toBankKana } from "@/lib/formats/files/zengin/kana";
import { readTransfers } from "@/lib/formats/files/zengin/transfers";
import { debitRecords, TRANSFER_RECORDS } from "./bank-samples";
import { refusalOf } from "./samples";

const bankFile = (records: readonly string[], lineEnd = "\r\n", encoding = "cp932"): FileSource =>
  fileFromBytes("bank.txt", iconv.encode(records.map((record) => record + lineEnd).join(""), encoding));

test.each([
  ["with line ends", bankFile(TRANSFER_RECORDS)],
  ["without", bankFile([...TRANSFER_RECORDS, "\x1a"], "")],
  [
    "trimmed and saved as UTF-8 by an editor",
    bankFile(
      TRANSFER_RECORDS.map((record) => record.trimEnd()),
      "\n",
      "utf8",
    ),
  ],
])("transfers are read %s", async (_, file) => {
  expect(await readTransfers(file)).toMatchObject([
    {
      place: { row: 2 },
      account: "0999-001-1234567",
      reference: "000123",
      bookedOn: "2026-01-15",
      valueOn: "2026-01-16",
      amountYen: 1_234_567,
      payerCode: "0000000042",
      payerName: "ｶ)ﾐﾎﾝｾｲｻｸｼﾖ",
      isCancelled: false,
      ediText: "B2601",
    },
    { amountYen: 500, payerCode: undefined, payerName: "ﾔﾏﾀﾞ ﾀﾛｳ", isCancelled: true },
  ]);
});

test.each([
  [
    "a lost record",
    TRANSFER_RECORDS.toSpliced(1, 1),
    /row 3: The trailer counts 1 for ¥1,234,567, but the records come to 0/,
  ],
  ["a file cut short", TRANSFER_RECORDS.slice(0, 3), /cut short/],
  [
    "no such date",
    TRANSFER_RECORDS.map((record) => record.replace("123080115", "123081315")),
    /row 2: "081315" is not a date/,
  ],
  ["a debit file", debitRecords(), /not a Zengin file of incoming transfers/],
])("transfers refuse %s", async (_, records, message) => {
  expect(await refusalOf(readTransfers(bankFile(records)))).toMatch(message);
});

const DEBIT: Debit = {
  bankCode: "0005",
  branchCode: "123",
  accountType: "ordinary",
  accountNumber: "4321",
  holderKana: "カ）ミホンセイサクショ",
  amountYen: 9000,
  customerNumber: "17",
  mandate: "first",
};
const REQUEST: DebitRequest = {
  consignorCode: "1234567890",
  consignorNameKana: "シケンデンキ（カ",
  debitOn: "2026-01-27",
  account: {
    bankCode: "0999",
    bankNameKana: "しけん",
    branchCode: "001",
    accountType: "ordinary",
    accountNumber: "1234567",
  },
  debits: [
    DEBIT,
    {
      ...DEBIT,
      accountType: "current",
      accountNumber: "7654321",
      holderKana: "ヤマダ　タロー",
      amountYen: 800,
      customerNumber: "18",
      mandate: "continuing",
    },
  ],
};

test("a debit request is written byte for byte", () => {
  const bytes = writeDebitRequest(REQUEST);
  expect(bytes).toHaveLength(5 * 122);
  expect(iconv.decode(bytes, "cp932").split("\r\n")).toEqual([...debitRecords(), ""]);
});

test("what a bank file cannot hold is refused, never written as ?", () => {
  const withDebit = (changes: Partial<Debit>) => () =>
    writeDebitRequest({ ...REQUEST, debits: [{ ...DEBIT, ...changes }] });
  expect(withDebit({ holderKana: "𠮷ダ〜" })).toThrow("cannot hold (𠮷〜)");
  expect(withDebit({ amountYen: 10_000_000_000 })).toThrow("up to 10 digits");
  expect(withDebit({ amountYen: -1 })).toThrow("up to 10 digits");
});

test("debit results are read, and a request is not taken for them", async () => {
  expect(await readDebitResults(bankFile(debitRecords([0, 1])))).toMatchObject([
    { debitMonthDay: "01-27", customerNumber: "00000000000000000017", amountYen: 9000, outcome: "collected" },
    { holderKana: "ﾔﾏﾀﾞ ﾀﾛ-", amountYen: 800, outcome: "shortOfFunds" },
  ]);
  expect(await refusalOf(readDebitResults(bankFile(debitRecords())))).toContain("request that goes to the bank");
  expect(await refusalOf(readDebitResults(bankFile(debitRecords([0, 0]))))).toContain(
    "The trailer counts 1 for ¥9,000",
  );
});

test("names are compared as banks write them", () => {
  expect(toBankKana("ヴァン・パーク ａｂｃ１ ｷｬｯﾄ")).toBe("ｳﾞｱﾝ.ﾊﾟ-ｸ ABC1 ｷﾔﾂﾄ");
  const spellings = ["ｶ)ﾐﾎﾝｾｲｻｸｼﾖ", "ミホン セイサクショ（カ", "かぶしきがいしゃ みほんせいさくしょ"];
  expect(spellings.map(payerNameKey)).toEqual(Array(3).fill("ﾐﾎﾝｾｲｻｸｼﾖ"));
  expect(payerNameKey("ｶﾄｳ")).toBe("ｶﾄｳ");
});
