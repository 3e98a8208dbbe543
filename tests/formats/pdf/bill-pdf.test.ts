import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { joinPdfs } from "@/lib/formats/pdf/join-pdfs";
import { breakWord } from "@/lib/formats/pdf/line-breaks";
import { renderPaperBills } from "@/lib/formats/pdf/paper-bills";
import { renderBillPdf } from "@/lib/service/bills/bill-pdf";
import { openPdf, pdfPages, pdfText, pdfTextOnPaper, squeezed } from "../../support/pdf-text";
import { EVERY_LINE } from "../../terms/every-line";
import { highVoltage } from "../../terms/inputs";
import { issued, missingFrom, RETAILER } from "./bills";

const plain = issued(highVoltage());

describe("a bill's PDF", () => {
  it.each(["ja", "en"] as const)("holds every kind of line with its working, in %s", async (locale) => {
    for (const bill of EVERY_LINE.map((input) => issued(input))) {
      const { body } = await renderBillPdf(bill, RETAILER, locale);
      expect(missingFrom(await pdfText(body), bill.priced, locale)).toEqual([]);
      expect(body.includes("Helvetica")).toBe(false);
    }
  });

  it("is a qualified invoice on its first page, with rare characters intact", async () => {
    const { body, filename } = await renderBillPdf(plain, RETAILER, "ja");
    const pages = await pdfPages(body);
    expect(pages).toHaveLength(2);
    const { total, tax } = plain.priced;
    for (const wanted of [
      "試験でんき株式会社登録番号T7123456789012",
      "株式会社𠮷田髙﨑経理部御中",
      "第①工場500㎾",
      "2025年7月1日～2025年7月31日",
      `10%対象（税込）${total.toLocaleString("en")}円うち消費税等（10%）${tax.toLocaleString("en")}円`,
      "普通1234567口座名義シケンデンキ(カ",
    ]) {
      expect(squeezed(pages[0]!)).toContain(wanted);
    }
    expect(filename).toBe(`20250805_${total}円_試験でんき株式会社_第①工場-500㎾_請求書_202508-000001.pdf`);
  });

  it("comes out byte for byte the same whatever else the process draws, before it or at once", async () => {
    // Compatibility ideographs and radicals share their glyphs with ordinary characters.
    const site = { ...plain.parties.site, name: "\u2f00\u2f47\u2f49\u2fa6\uf98e ÅÉ ﬁ 葛\u{e0100}" };
    const odd = issued(highVoltage(), { parties: { ...plain.parties, site } });
    const draw = async (bill: typeof plain) => (await renderBillPdf(bill, RETAILER, "ja")).body;
    const first = await draw(plain);
    const [, again] = await Promise.all([draw(odd), draw(plain)]);
    expect(again.equals(first)).toBe(true);
  });
});

describe("paper bills", () => {
  const postTo = {
    name: "特定非営利活動法人たいへん長い名前の試験用法人 東日本統括本部",
    postalCode: "100-0001",
    address: "東京都千代田区試験町一丁目2番3号 試験グランドタワーノースウイング23階",
    attention: "財務経理部 支払担当 山田様",
  };

  it("show the whole address in the envelope's window, and nothing else near it", async () => {
    const pdf = await openPdf(await renderPaperBills([{ bill: plain, postTo }], RETAILER, new Date(0)));
    const { items } = await (await pdf.getPage(1)).getTextContent();
    const mm = (points: number) => (points * 25.4) / 72;
    const placed = items
      .filter((item) => "str" in item)
      .map(({ str, width, transform }) => ({
        str,
        left: mm(transform[4]),
        right: mm(transform[4] + width),
        baseline: 297 - mm(transform[5]),
      }));
    const near = placed.filter(({ str, left, baseline }) => str.trim() && left < 110 && baseline < 60);
    expect(squeezed(near.map(({ str }) => str).join(""))).toBe(
      squeezed(`〒${postTo.postalCode}${postTo.address}${postTo.name}${postTo.attention}`),
    );
    expect(
      near.filter(({ left, right, baseline }) => left < 21 || right > 99 || baseline < 16 || baseline > 46),
    ).toEqual([]);
  });

  it("are joined into one file, each with its own page numbers and fonts", async () => {
    const part = (...names: string[]) =>
      renderPaperBills(
        names.map((name) => ({ bill: plain, postTo: { ...postTo, name } })),
        RETAILER,
        new Date(0),
      );
    const pieces: Uint8Array[] = [];
    for await (const piece of joinPdfs([await part("鷗商会", "麒麟堂"), await part("薔薇園")])) pieces.push(piece);
    const joined = Buffer.concat(pieces);
    const pages = (await pdfPages(joined)).map(squeezed);
    expect(pages.map((page) => /[12]\/2/.exec(page)?.[0])).toEqual(["1/2", "2/2", "1/2", "2/2", "1/2", "2/2"]);
    expect([0, 2, 4].map((page) => /鷗商会|麒麟堂|薔薇園/.exec(pages[page]!)?.[0])).toEqual([
      "鷗商会",
      "麒麟堂",
      "薔薇園",
    ]);

    const text = joined.toString("latin1");
    const fontNames = text.match(/\/FontName \/\S+/g)!;
    expect(new Set(fontNames).size).toBe(fontNames.length);
    // A reader mends a wrong table in silence, but a printer may not.
    const offsets = [...text.slice(text.lastIndexOf("\nxref\n")).matchAll(/(\d{10}) 00000 n/g)].map((entry) =>
      Number(entry[1]),
    );
    expect(offsets.length).toBeGreaterThan(20);
    expect(offsets.filter((offset, index) => !text.startsWith(`${index + 1} 0 obj`, offset))).toEqual([]);
  });
});

describe("line breaks", () => {
  const partsOf = (word: string) => breakWord(word).map((part) => part.string);

  it("keep figures whole, and marks beside their characters", () => {
    expect(partsOf("計1,234.50円（税込）です。")).toEqual(["計", "1,234.50", "円", "（税", "込）", "で", "す。"]);
    expect(partsOf("メニュー")).toEqual(["メ", "ニュー"]);
  });

  it("lose no character", () => {
    const text = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.string({ unit: fc.constantFrom(..."（(「」）、。ーﾞ𠮷a1") }),
    );
    fc.assert(
      fc.property(text, (word) => partsOf(word).join("") === word),
      { seed: 16 },
    );
  });
});

it("prints all of a site's address and a bank's name, however many pages they take", async () => {
  const lines = (word: string): string[] => Array.from({ length: 80 }, (_, index) => `${word}${index + 1}番`);
  const site = { ...plain.parties.site, address: lines("所在").join("\n") };
  const bank = { ...plain.parties.bank, bankName: lines("銀行").join("\n") };
  const { body } = await renderBillPdf({ ...plain, parties: { ...plain.parties, site, bank } }, RETAILER, "ja");
  const printed = squeezed(await pdfTextOnPaper(body));
  expect([...lines("所在"), ...lines("銀行")].filter((line) => !printed.includes(line))).toEqual([]);
  expect(missingFrom(printed, plain.priced, "ja")).toEqual([]);
});
