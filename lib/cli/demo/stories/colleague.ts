import { inviteUser } from "@/lib/platform/accounts/invite-user";
import { addDays } from "@/lib/terms/calendar";
import type { Story } from "../story";

/** The factory's manager has just been invited to see that one site. The link waits in the outbox. */
export const colleagueStory: Story = (demo) => {
  const day = addDays(demo.today, -1);
  const { site } = demo.supplies.mainFactory;
  const invitation = {
    customerId: site.customerId,
    email: "factory@example.com",
    name: "鈴木 一郎",
    role: "viewer",
    scope: "some",
    siteIds: [site.id],
    idempotencyKey: "demo-colleague",
  };
  return [{ day, play: () => inviteUser(demo.on(day, "customer"), invitation) }];
};
