import type { Context } from "@/lib/use-case/context";
import { requireStaff } from "@/lib/use-case/guards";
import { TO_DO_SOURCES } from "./sources";
import type { ToDo } from "./to-do";

export async function listToDos(context: Context): Promise<ToDo[]> {
  requireStaff(context);
  const found = await Promise.all(TO_DO_SOURCES.map((source) => source(context)));
  return found
    .flat()
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(b.isUrgent ?? false) - Number(a.isUrgent ?? false));
}
