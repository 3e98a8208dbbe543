import type { Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";

/** One line of the staff's home page. */
export interface ToDo {
  /** What to do, as a short instruction. */
  text: Text;
  /** A second line: a deadline, a sum. */
  note?: Text;
  /** How many are waiting. With none, the line is left out. */
  count: number;
  /** The page on which it is done. */
  href: string;
  /** Late or about to be. Such lines come first. */
  isUrgent?: boolean;
  /** An operator can look at it, but not finish it. */
  needsApprover?: boolean;
}

/** Runs on every visit to the home page, so it counts in SQL. The actor is staff of any role. */
export type ToDoSource = (context: Context) => Promise<ToDo[]>;
