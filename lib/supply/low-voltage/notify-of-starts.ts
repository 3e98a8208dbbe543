import { and, between, eq, isNull, notInArray } from "drizzle-orm";
import { z } from "zod";
import { wasNotWithdrawn } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { contractMenus, menus, successions } from "@/db/schema/low-voltage";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { addDays } from "@/lib/terms/calendar";

/** A start that is entered later than this is old news. */
const DAYS_LOOKED_BACK = 45;

/** L9: tells of each supply that has just started, once. The caller checks the actor. */
export async function notifyOfStarts(context: Context): Promise<void> {
  const { db, today } = context;
  const started = await db
    .select({ contract: contracts, site: sites, menu: menus, size: contractMenus.size })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(
      contractMenus,
      and(eq(contractMenus.contractId, contracts.id), eq(contractMenus.fromDay, contracts.supplyStart)),
    )
    .innerJoin(menus, eq(menus.id, contractMenus.menuId))
    .where(
      and(
        between(contracts.supplyStart, addDays(today, -DAYS_LOOKED_BACK), today),
        isNull(contracts.firstBillMonth),
        wasNotWithdrawn,
        notInArray(contracts.id, db.select({ id: successions.successorId }).from(successions)),
      ),
    );
  await notifyAll(
    context,
    started.map(({ contract, site, menu, size }) => ({
      key: `supply-started:${contract.id}`,
      kind: "contract",
      customerId: contract.customerId,
      siteId: site.id,
      title: lowVoltageMessages.text((t) => t.startedTitle(site.name)),
      body: lowVoltageMessages.text((t) =>
        t.startedBody(
          contract.supplyStart,
          t.menuAndSize(menu.name, size, menu.sizeUnit),
          site.supplyPoint,
          contract.contractDate,
        ),
      ),
      link: `/contracts/${contract.id}`,
    })),
  );
}

export const notifyOfStartsJob = defineJob({
  name: "low-voltage.tell-of-starts",
  payload: z.object({}),
  schedule: "daily",
  run: notifyOfStarts,
});
