import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { ToDo } from "./to-do";

export async function listToDos(context: Context): Promise<ToDo[]> {
  requireStaff(context);
  const found = await Promise.all(context.wiring.toDoSources.map((source) => source(context)));
  return found
    .flat()
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(b.isUrgent ?? false) - Number(a.isUrgent ?? false));
}
