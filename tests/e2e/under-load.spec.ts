// The built portal behind proxies, and while it draws many PDFs.
import { eq, like } from "drizzle-orm";
import { throttles } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { MOST_WAITING } from "@/lib/platform/runtime/make-pdf";
import { expect, signIn, test, usePortal } from "../support/e2e";
import { pdfText } from "../support/pdf-text";

const portal = usePortal({ data: "demo", settings: { TRUSTED_PROXY_HOPS: "2" } });

test("behind two proxies that add ports, wrong passwords count against their own sender", async ({ page }) => {
  const { db } = portal.context;
  async function failFrom(address: string): Promise<void> {
    await page.setExtraHTTPHeaders({ "x-forwarded-for": `forged, ${address}, 192.0.2.1:443` });
    await page.goto("/login");
    await page.locator("input[name=email]:visible").fill("other@example.com");
    await page.locator("input[name=password]:visible").fill("wrong");
    await page.locator("input[name=password]:visible").press("Enter");
    await expect(page.getByRole("main").getByRole("alert")).toBeVisible();
  }
  for (const address of ["203.0.113.9:50001", "203.0.113.9:50002", "203.0.113.10:50003"]) await failFrom(address);
  const counts = await db.select().from(throttles).where(like(throttles.key, "signInsFromAddress:%"));
  expect(counts.map(({ attempts }) => attempts).sort()).toEqual([1, 2]);
});

test("PDFs are drawn beside the web process's own work, and those past the bound are turned away", async ({ page }) => {
  await signIn(page, "staff@example.com");
  const [bill] = await portal.context.db.select().from(bills).where(eq(bills.kind, "monthly")).limit(1);
  const statuses: number[] = [];
  const downloads = Array.from({ length: MOST_WAITING + 30 }, async () => {
    const response = await page.request.get(`/staff/bills/${bill!.id}/pdf`, { timeout: 200_000 });
    statuses.push(response.status());
    return response;
  });
  await expect.poll(() => statuses, { intervals: [20], timeout: 120_000 }).toContain(503);
  expect((await page.request.get("/api/health")).ok()).toBe(true);
  // By order and not by the clock: the answer came while most of the PDFs were still to be drawn.
  expect(statuses.filter((status) => status === 200).length).toBeLessThan(MOST_WAITING);
  const drawn = (await Promise.all(downloads)).filter((response) => response.ok());
  expect([...new Set(statuses)].sort()).toEqual([200, 503]);
  expect(await pdfText(await drawn[0]!.body())).toContain(bill!.number);
});
