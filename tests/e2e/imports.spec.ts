import { request } from "node:http";
import { sql } from "drizzle-orm";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { imports } from "@/db/schema/imports";
import { powerFactors, readings } from "@/db/schema/metering";
import { DAYS, clock, csv, OTHER_SITE, SITE, SLOTS, wideTable } from "../formats/files/samples";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract } from "../support/fixtures";
import { importThroughPage, uploadThroughPage } from "../support/imports";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty" });

test("an operator mends a refused meter file, checks what it holds and imports it once", async ({ page }) => {
  const { db } = portal.context;
  await addContract(db, { supplyPoint: SITE, siteName: "本社工場" });
  await signInAs(page, portal.context, await createUser(portal.context, { role: "operator" }));
  const main = page.getByRole("main");

  await page.goto("/staff/imports");
  await expectAccessible(page);
  await main.getByRole("link", { name: "30分電力量", exact: true }).click();
  await page.getByRole("button", { name: "アップロードして確認する" }).click();
  await expect(main.getByRole("alert")).toContainText("ファイルを選んでください");
  await expectAccessible(page);

  const unnamed = iconv.encode(csv([["30分電力量のお知らせ"], ...wideTable().map((row) => row.slice(1))]), "cp932");
  await uploadThroughPage(page, "meter", "7月分.csv", unnamed);
  await expect(main).toContainText("7月分.csv 2行目：供給地点特定番号がファイルにありません");
  await expectAccessible(page);
  await page.getByLabel("供給地点特定番号").fill("０３-1011-2233-4455-6677-8899");
  await page.getByRole("button", { name: "もう一度確認する" }).click();

  await expect(page.getByRole("row", { name: /本社工場/ })).toContainText("146,625.6");
  await expectAccessible(page);
  await expectFitsPhone(page);
  expect(await db.$count(readings)).toBe(0);
  await page.getByRole("button", { name: "この内容で取り込む" }).dblclick();
  await expect(main).toContainText("取り込みが完了しました");
  expect(await db.$count(readings)).toBe(1);

  // Past the 10 MB at which Next would cut a body that went through its proxy.
  const large = zipSync(
    { "again.csv": Buffer.from(csv(wideTable())), ".padding": Buffer.alloc(11_000_000) },
    { level: 0 },
  );
  await uploadThroughPage(page, "meter", "again.zip", large);
  await expect(main).toContainText("新しいデータはありませんでした");

  await page.goto("/staff/imports?kind=power-factors");
  await expectAccessible(page);
  const href = await page.getByRole("link", { name: /ひな形をダウンロード/ }).getAttribute("href");
  await importThroughPage(page, "power-factors", "力率.csv", await (await page.request.get(href!)).body());
  expect(await db.select().from(powerFactors)).toMatchObject([{ supplyPoint: SITE, percent: "97" }]);

  await test.step("a connection that drops in mid-upload leaves nothing", async () => {
    const uploadsInHand = async (): Promise<number> =>
      (
        await db.execute(sql`select 1 from pg_locks where relation = 'import_chunks'::regclass and mode = 'RowExclusiveLock'
        and database = (select oid from pg_database where datname = current_database())`)
      ).rows.length;
    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
    const url = new URL("/api/imports?kind=meter&fileName=dropped.csv&sizeBytes=9000000", page.url());
    const upload = request(url, { method: "POST", headers: { cookie, "content-length": 9_000_000 } }).on(
      "error",
      () => undefined,
    );
    // Enough for the first chunks to be written.
    upload.write(Buffer.alloc(5_000_000, "1"));
    await expect.poll(uploadsInHand).toBe(1);
    upload.destroy();
    await expect.poll(uploadsInHand).toBe(0);
    expect(await db.$count(imports)).toBe(3);
  });
});

test("an operator picks the column and the scale of an ambiguous file, and sees what was read", async ({ page }) => {
  await addContract(portal.context.db, { supplyPoint: OTHER_SITE, siteName: "関西倉庫" });
  await signInAs(page, portal.context, await createUser(portal.context, { role: "operator" }));
  const main = page.getByRole("main");
  const rows = DAYS.flatMap((day) =>
    SLOTS.map((slot) => [`${day} ${clock(slot)}`, 10, slot < 16 || slot > 38 ? 200 : 500]),
  );
  await uploadThroughPage(
    page,
    "meter",
    "回路別.csv",
    csv([[OTHER_SITE], ["日時", "本館(kWh)", "別館(0.1kWh)"], ...rows]),
  );
  const recheck = () => page.getByRole("button", { name: "もう一度確認する" }).click();

  await expect(main).toContainText("どれがこの地点の買電量か判断できません");
  await page.getByLabel("値の列").selectOption({ label: "C: 別館(0.1kWh)" });
  await recheck();
  await expect(main).toContainText("倍率を表している可能性があります");
  await page.getByLabel("値に掛ける倍率").fill("0.1");
  await recheck();
  await expect(page.getByRole("row", { name: /30分1行/ })).toContainText("C: 別館(0.1kWh)kWh × 0.1");
  await expect(page.getByRole("row", { name: /関西倉庫/ })).toContainText("3,300");
  await expect(page.getByRole("img", { name: "関西倉庫の最初の数日" })).toContainText("7/30 0:00");
  await expectAccessible(page);
  await expectFitsPhone(page);

  await page.getByText("設定を変えて確認し直す").click();
  await page.getByLabel("値の列").selectOption({ label: "B: 本館(kWh)" });
  await page.getByLabel("値に掛ける倍率").fill("");
  await recheck();
  await expect(page.getByRole("row", { name: /関西倉庫/ })).toContainText("960");
});
