import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { depositRequests } from "@/db/schema/payments";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import type { Day } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { depositLimitYen } from "@/lib/terms/high-voltage/deposit";
import { lockDepositRequest } from "./receive-deposit";
import { notifyOfDeposit } from "./notify-of-deposit";
import { awaitedYenOf, loadDeposit, loadExpectedMonthlyYen } from "./view-deposits";

const words = depositMessages.text;

export function whyNoDeposit({ contract }: Supply, today: Day): Text | undefined {
  if (!editionOn(contract.terms, today).takesDeposit) return words((t) => t.notUnderTheseTerms);
  return contract.lastSupplyDay && contract.lastSupplyDay < today ? words((t) => t.contractEnded) : undefined;
}

const schema = z.object({
  amountYen: field.yen(),
  /** Only for a contract with no bill yet. */
  expectedMonthlyYen: field.optional(field.yen()),
  dueOn: field.day,
  reason: field.text(),
  idempotencyKey: field.idempotencyKey,
});

/** H17: what is held and what is asked for stay within three months' expected charges. */
export async function askDeposit(outer: Context, input: RawInput): Promise<{ requestId: string }> {
  requireStaff(outer);
  const { amountYen, dueOn, reason, ...given } = parseInput(schema, input);
  if (dueOn < outer.today)
    throw new Refusal(
      words((t) => t.dueInPast),
      "dueOn",
    );
  return once(outer, { action: "deposit.ask", key: given.idempotencyKey }, async (context) => {
    const { db, today } = context;
    const supply = await lockSupply(context, input.contractId);
    const contractId = supply.contract.id;
    const obstacle = whyNoDeposit(supply, today);
    if (obstacle) throw new Refusal(obstacle);
    const expectedMonthlyYen = (await loadExpectedMonthlyYen(db, contractId)) ?? given.expectedMonthlyYen;
    if (expectedMonthlyYen === undefined)
      throw new Refusal(
        words((t) => t.expectedHint),
        "expectedMonthlyYen",
      );
    const { heldYen, awaitedYen } = await loadDeposit(db, supply);
    const limitYen = depositLimitYen(expectedMonthlyYen);
    const roomYen = Math.max(0, limitYen - heldYen - awaitedYen);
    if (amountYen > roomYen)
      throw new Refusal(
        words((t) => t.overLimit(limitYen, roomYen)),
        "amountYen",
      );

    const id = randomUUID();
    await db
      .insert(depositRequests)
      .values({ id, contractId, askedOn: today, dueOn, askedYen: amountYen, expectedMonthlyYen, reason });
    const { bankName, branchName, accountType, accountNumber, accountHolderKana } = await loadRetailer(db);
    const account = (locale: keyof Text): string =>
      [bankName, branchName, recordMessages[locale].accountTypes[accountType], accountNumber, accountHolderKana].join(
        " ",
      );
    const body = (locale: keyof Text): string =>
      depositMessages[locale].askedBody(amountYen, dueOn, reason, account(locale));
    await notifyOfDeposit(context, supply, "ask", amountYen, inEachLocale(body));
    return { requestId: id };
  });
}

export async function withdrawDepositRequest(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  await inTransaction(outer, async (context) => {
    const { request, supply } = await lockDepositRequest(context, input.requestId);
    await context.db
      .update(depositRequests)
      .set({ withdrawnOn: context.today })
      .where(eq(depositRequests.id, request.id));
    await notifyOfDeposit(context, supply, "withdraw", awaitedYenOf(request));
  });
}
