import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { fileFromBytes } from "@/lib/formats/files/source";
import { splitTerms } from "@/lib/formats/files/terms-text";
import { importFile } from "@/lib/platform/imports/import-file";
import { viewTerms } from "@/lib/service/terms/view-terms";
import { useDatabase } from "../support/database";

const database = useDatabase();
const anchors = (text: string) => splitTerms(text).flatMap(({ anchor }) => anchor ?? []);

it("splits at articles, and not at the contents, paragraphs or references", () => {
  const text = [
    "目次",
    "第1条 適用",
    "第2条 料金",
    "",
    "第 １ 条（適用）",
    "1 対象",
    "第2条 の定めによります。",
    "第2条 料金",
    "別表 1（単価）の 1 によって",
    "第4条 雑則",
    "別表1 単価",
    "表",
  ].join("\r\n");
  expect(splitTerms(text)).toEqual([
    { heading: "", body: "目次\n第1条 適用\n第2条 料金" },
    { anchor: "article-1", heading: "第 １ 条（適用）", body: "1 対象\n第2条 の定めによります。" },
    { anchor: "article-2", heading: "第2条 料金", body: "別表 1（単価）の 1 によって" },
    { anchor: "article-4", heading: "第4条 雑則", body: "" },
    { anchor: "appendix-1", heading: "別表1 単価", body: "表" },
  ]);
});

it("takes bare numbers as headings where there are no others", () => {
  const text =
    "1 適用 4\n2 定義 5\n1  適用\n本文\n30 分ごとの量\n2  定義\n本文\n付則\n1 実施日\n本文\n別表\n1 支払方法\n本文";
  expect(anchors(text)).toEqual(["article-1", "article-2", "supplement-1", "appendix-1"]);
});

it("shows the edition of the day asked for, as text and as a PDF", async () => {
  const context = database.context("2025-06-01");
  const upload = (fromDay: string, content: string | Buffer) =>
    importFile(context, { kind: "terms", options: { fromDay }, file: fileFromBytes("terms", content) });
  await upload("2024-04-01", iconv.encode("第1条 適用\n古い本文", "cp932"));
  await upload("2025-05-25", "第1条 適用\n新しい本文");
  await upload("2025-05-25", "%PDF-1.4\n%%EOF\n");
  await upload("2025-10-01", "第1条 適用\n次の本文");
  await expect(upload("2025-11-01", "見出しのない文章です。")).rejects.toThrow("No article was found");
  await expect(upload("2025-11-01", "%PDF-1.4\n1 0 obj")).rejects.toThrow("cut short");

  const today = await viewTerms(context, {});
  expect(today.editions.map(({ state }) => state)).toEqual(["coming", "current", "earlier"]);
  expect(today.shown).toMatchObject({ hasPdf: true, articles: [{ body: "新しい本文" }] });
  expect((await viewTerms(context, { on: "2025-05-24" })).shown!.articles[0]!.body).toBe("古い本文");
  expect(await viewTerms(context, { on: "2020-01-01" })).toMatchObject({
    lacksDay: "2020-01-01",
    shown: { fromDay: "2024-04-01" },
  });
});
