import type { Team } from "@/lib/platform/accounts/user-rights";
import type { Actor } from "@/lib/platform/use-case/context";

/** The page on which this actor manages a team. */
export function teamPath(actor: Actor, team: Team): string {
  if (actor.kind === "customer") return "/account/colleagues";
  return team ? `/staff/customers/${team}/users` : "/staff/users";
}
