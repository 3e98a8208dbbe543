import { expect, type Page } from "@playwright/test";

/** Uploads a file as a signed-in member of staff, in Japanese, and stops at the page that shows what was found. */
export async function uploadThroughPage(
  page: Page,
  kind: string,
  name: string,
  content: string | Uint8Array,
): Promise<void> {
  await page.goto(`/staff/imports?kind=${kind}`);
  await page
    .getByLabel("ファイル", { exact: true })
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
  await page.getByRole("button", { name: "アップロードして確認する" }).click();
  await page.waitForURL(/\/staff\/imports\/[\da-f-]{36}$/);
}

export async function importThroughPage(
  page: Page,
  kind: string,
  name: string,
  content: string | Uint8Array,
): Promise<void> {
  await uploadThroughPage(page, kind, name, content);
  await page.getByRole("button", { name: "この内容で取り込む" }).click();
  await expect(page.getByText("取り込みが完了しました")).toBeVisible();
}
