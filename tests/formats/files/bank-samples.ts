// Written out field by field from the banks' layouts, so that the readers are not checked against their own tables.
const digits = (value: number, width: number): string => String(value).padStart(width, "0");

const transfer = (amountYen: number, payerCode: string, name: string, cancelled: string): string =>
  `2000123080115080116${digits(amountYen, 10)}${digits(0, 10)}${payerCode.padEnd(10)}${name.padEnd(48)}${"ﾐﾎﾝ".padEnd(15)}${"ﾎﾝﾃﾝ".padEnd(15)}${cancelled}${"B2601".padEnd(20)}`;

export const TRANSFER_RECORDS = [
  `10100801160801150801150999${"ｼｹﾝ".padEnd(15)}001${"ﾎﾝﾃﾝ".padEnd(15)}11234567ｼｹﾝﾃﾞﾝｷ(ｶ`,
  transfer(1_234_567, "0000000042", "ｶ)ﾐﾎﾝｾｲｻｸｼﾖ", " "),
  transfer(500, "", "ﾔﾏﾀﾞ ﾀﾛｳ", "1"),
  `8000001${digits(1_234_567, 12)}000001${digits(500, 12)}`,
  "9",
].map((record) => record.padEnd(200));

const entry = (reference: number, inOrOut: number, kind: number, amountYen: number, payer = ""): string =>
  `2${digits(reference, 8)}080115080116${inOrOut}${kind}${digits(amountYen, 12)}${digits(0, 12)}${"".padEnd(23)}${payer}`;

/** The first of those transfers on a statement, among cash paid in and a transfer paid out. */
export const STATEMENT_RECORDS = [
  `10300801160801150801150999${"ｼｹﾝ".padEnd(15)}001${"ﾎﾝﾃﾝ".padEnd(15)}00010001234567ｼｹﾝﾃﾞﾝｷ(ｶ`,
  entry(1, 1, 10, 700),
  entry(
    2,
    1,
    11,
    1_234_567,
    `0000000042${"ｶ)ﾐﾎﾝｾｲｻｸｼﾖ".padEnd(48)}${"ﾐﾎﾝ".padEnd(15)}${"ﾎﾝﾃﾝ".padEnd(15)}${"ﾌﾘｺﾐ".padEnd(20)}B2601`,
  ),
  entry(3, 2, 11, 300),
  `8000002${digits(1_235_267, 13)}000001${digits(300, 13)}`,
  "9",
].map((record) => record.padEnd(200));

const debit = (
  account: string,
  holder: string,
  amountYen: number,
  mandate: number,
  customer: number,
  result: number,
): string =>
  `20005${"".padEnd(15)}123${"".padEnd(19)}${account}${holder.padEnd(30)}${digits(amountYen, 10)}${mandate}${digits(customer, 20)}${result}`;

/** With no results, the request. */
export const debitRecords = (results?: [number, number]): string[] =>
  [
    `19101234567890${"ｼｹﾝﾃﾞﾝｷ(ｶ".padEnd(40)}01270999${"ｼｹﾝ".padEnd(15)}001${"".padEnd(15)}11234567`,
    debit("10004321", "ｶ)ﾐﾎﾝｾｲｻｸｼﾖ", 9000, 1, 17, results?.[0] ?? 0),
    debit("27654321", "ﾔﾏﾀﾞ ﾀﾛ-", 800, 0, 18, results?.[1] ?? 0),
    `8000002${digits(9800, 12)}${results ? `000001${digits(9000, 12)}000001${digits(800, 12)}` : digits(0, 36)}`,
    "9",
  ].map((record) => record.padEnd(120));
