import { eq } from "drizzle-orm";
import { sessions } from "@/db/schema/accounts";
import { recordOwnEvent } from "./record-account-event";
import { inVisitTransaction, type Visit } from "./visit";

export async function signOut(visit: Visit): Promise<void> {
  const { signedIn } = visit;
  if (!signedIn) return;
  await inVisitTransaction(visit, async (inner) => {
    await inner.db.delete(sessions).where(eq(sessions.id, signedIn.session.id));
    await recordOwnEvent(inner, "signOut", signedIn.user);
  });
}
