import { z } from "zod";
import { inEachLocale } from "@/lib/i18n/locale";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll } from "@/lib/platform/notices/notify";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { aboutContract, statedFacts } from "@/lib/supply/contracts/contract-notices";
import { addDays } from "@/lib/terms/calendar";
import { loadCatalogue } from "./catalogue";
import { loadAffected } from "./revise-prices";

/** Until every contract's next metering day has come, with time to catch up after a stop. */
const DAYS_LOOKED_BACK = 60;

/** L9, §4(2): the notice that follows a change of prices, once they have started for a contract. */
export const confirmPricesJob = defineJob({
  name: "low-voltage.confirm-prices",
  payload: z.object({}),
  schedule: "daily",
  async run(context) {
    const { db, today } = context;
    const changes = (await loadCatalogue(db)).menus.flatMap((menu) =>
      menu.prices
        .slice(1)
        .filter(({ fromDay }) => addDays(today, -DAYS_LOOKED_BACK) <= fromDay && fromDay <= today)
        .map((prices) => ({ menu, prices })),
    );
    for (const { menu, prices } of changes) {
      const retailer = await loadRetailer(db);
      const started = (await loadAffected(context, menu.id, prices.fromDay)).filter(
        ({ supply, startsOn }) => supply.dates.supplyStart < startsOn && startsOn <= today,
      );
      await notifyAll(
        context,
        started.map(({ supply, startsOn }) => ({
          ...aboutContract(supply, `menu-prices-after:${menu.id}:${prices.fromDay}`, "price"),
          title: revisionMessages.text((t) => t.afterTitle(supply.site.name)),
          body: inEachLocale((locale) => {
            const t = menuMessages[locale];
            const change = t.noticeBody(startsOn, prices.reason, t.priceFacts(menu.sizeUnit, prices));
            return `${change}\n\n${statedFacts(supply, retailer, locale)}`;
          }),
        })),
      );
    }
  },
});
