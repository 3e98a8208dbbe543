import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { Findings } from "@/lib/formats/files/findings";
import { fileFromBytes, type FileSource } from "@/lib/formats/files/source";
import {
  readDebitResults,
  writeDebitRequest,
  type Debit,
  type DebitRequest,
} from "@/lib/formats/files/zengin/direct-debit";
import { payerNameKey, toBankKana } from "@/lib/formats/files/zengin/kana";
import { readTransfers } from "@/lib/formats/files/zengin/transfers";
import { debitRecords, STATEMENT_RECORDS, TRANSFER_RECORDS } from "./bank-samples";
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

const FIRST_TRANSFER = {
  account: "0999-001-1234567",
  bookedOn: "2026-01-15",
  valueOn: "2026-01-16",
  amountYen: 1_234_567,
  payerCode: "0000000042",
  payerName: "ｶ)ﾐﾎﾝｾｲｻｸｼﾖ",
  ediText: "B2601",
  isCancelled: false,
};
/** As a spreadsheet saves it, without leading zeros. */
const CSV_HEADER = "0,80116,80115,80115,999,ｼｹﾝ,1,ﾎﾝﾃﾝ";
const CSV_PAYER = "42,ｶ)ﾐﾎﾝｾｲｻｸｼﾖ,ﾐﾎﾝ,ﾎﾝﾃﾝ";
const noticeCsv = (rest: string): string[] => [
  `1,1,${CSV_HEADER},1,1234567,ｼｹﾝ,`,
  `2,123,80115,80116,"1,234,567",0,${CSV_PAYER},,${rest}`,
  "8,1,1234567,0,0,",
  "9,",
];
const statementCsv = (filler: string): string[] => [
  `"1","03",${CSV_HEADER},${filler}1,0001234567,ｼｹﾝ,1,1,0,`,
  `2,2,080115,080116,1,11,1234567,0,,,,,,${CSV_PAYER},ﾌﾘｺﾐ,B2601,`,
  "8,1,1234567,0,0,1,0,1,",
  "9,4,1,",
];
const inFormatB = (record: string): string =>
  record[0] === "2" ? (record.slice(0, 128) + "0".repeat(24) + record.slice(128)).slice(0, 200) : record;

test.each([
  ["a notice in format B", TRANSFER_RECORDS.map(inFormatB)],
  ["a notice as CSV", noticeCsv("B2601,")],
  ["a notice as CSV in format B", noticeCsv("0,0,B2601,")],
  ["a statement", STATEMENT_RECORDS],
  ["a statement as CSV", statementCsv("000,")],
  ["a statement as CSV with no filler", statementCsv("")],
])("reads the transfers of %s", async (_, records) => {
  expect((await readTransfers(bankFile(records))).filter(({ isCancelled }) => !isCancelled)).toMatchObject([
    FIRST_TRANSFER,
  ]);
});

test("takes ten billion yen from format B's own field", async () => {
  const records = noticeCsv("10000000000,0,,").map((record) =>
    record.replace('"1,234,567"', "0").replace("8,1,1234567", "8,1,10000000000"),
  );
  expect(await readTransfers(bankFile(records))).toMatchObject([{ amountYen: 10_000_000_000 }]);
});

test("warns of a statement's other money in, and checks its totals", async () => {
  const findings = new Findings();
  await readTransfers(bankFile(STATEMENT_RECORDS), findings);
  expect(findings.warnings).toMatchObject([{ en: expect.stringMatching(/row 2.*700.*other than by transfer/) }]);
  expect(await refusalOf(readTransfers(bankFile(STATEMENT_RECORDS.toSpliced(3, 1))))).toContain("The trailer counts");
});

test("refuses Western years, which would be read as a day in the 2040s", async () => {
  expect(
    await refusalOf(readTransfers(bankFile(TRANSFER_RECORDS.map((record) => record.replaceAll("080115", "260115"))))),
  ).toContain("Western year");
});

test("reads debit results as CSV", async () => {
  const records = [
    "1,91,0,1234567890,ｼｹﾝ,127,999,ｼｹﾝ,1,,1,1234567,",
    "2,5,,123,,,1,4321,ｶ)ﾐﾎﾝ,9000,1,17,1,",
    "8,1,9000,0,0,1,9000,",
    "9,",
  ];
  expect(await readDebitResults(bankFile(records))).toMatchObject([
    { debitMonthDay: "01-27", customerNumber: "17".padStart(20, "0"), amountYen: 9000, outcome: "shortOfFunds" },
  ]);
});
