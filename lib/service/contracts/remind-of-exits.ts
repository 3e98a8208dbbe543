import { z } from "zod";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll } from "@/lib/platform/notices/notify";
import { aboutContract } from "@/lib/supply/contracts/contract-notices";
import { addDays } from "@/lib/terms/calendar";
import type { EndRoute } from "@/lib/terms/high-voltage/possible-ends";
import { loadExitDeadlines } from "./exit-deadlines";

/** Days before the deadline. That of a non-renewal has its reminder among the notices of a renewal. */
const REMIND_DAYS: Partial<Record<EndRoute, number>> = { "renewal-month": 14, "price-refusal": 7 };

/** Once for each free way out, shortly before it is lost. */
export const remindOfExitsJob = defineJob({
  name: "contracts.remind-of-exits",
  schedule: "daily",
  payload: z.object({}),
  async run(context) {
    const deadlines = await loadExitDeadlines(context, undefined, Math.max(...Object.values(REMIND_DAYS)));
    const near = deadlines.filter(
      ({ route, noticeBy }) => noticeBy <= addDays(context.today, REMIND_DAYS[route] ?? -1),
    );
    await notifyAll(
      context,
      near.map((end) => ({
        ...aboutContract(end.supply, `exit-deadline:${end.route}:${end.lastDay}`, "contract"),
        title: wayOutMessages.text((t) => t.deadlineTitle(end.supply.site.name, end)),
        body: wayOutMessages.text((t) => t.deadlineBody(end)),
      })),
    );
  },
});
