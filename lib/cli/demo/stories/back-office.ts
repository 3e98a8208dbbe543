import { moveMeteringDay } from "@/lib/supply/calendars/move-metering-day";
import { addDays, addMonths, dayInMonth, monthOf } from "@/lib/terms/calendar";
import type { Story } from "../story";

/** A grid operator has put off a metering day that is still some months away. */
export const backOfficeStory: Story = (demo) => {
  const { site, contract } = demo.supplies.lodge;
  const month = addMonths(monthOf(demo.today), 5);
  const move = {
    area: site.area,
    meteringDay: contract.meteringDay,
    month,
    movedTo: addDays(dayInMonth(month, contract.meteringDay), 2),
  };
  return [{ day: addDays(demo.today, -6), play: (context) => moveMeteringDay(context, move) }];
};
