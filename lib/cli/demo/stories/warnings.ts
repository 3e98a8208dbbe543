import { saveThreshold } from "@/lib/service/warnings/save-threshold";
import type { Story } from "../story";

/** Today's meter file follows, in which the southern plant passes its own lower level in any season. */
export const warningsStory: Story = (demo) => [
  {
    day: demo.today,
    async play(): Promise<void> {
      const customer = demo.on(demo.today, "customer");
      await saveThreshold(customer, { mode: "on", percent: 95 });
      await saveThreshold(customer, { siteId: demo.supplies.southPlant.site.id, mode: "on", percent: 70 });
    },
  },
];
