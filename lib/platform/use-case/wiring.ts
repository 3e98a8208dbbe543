import type { SQL } from "drizzle-orm";
import type { InputSource, InputStep } from "@/lib/money/billing/inputs/batch";
import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import type { Importer } from "@/lib/platform/imports/importer";
import type { Job } from "@/lib/platform/jobs/define-job";
import type { ToDoSource } from "@/lib/service/today/to-do";
import type { ChangedDays } from "@/lib/supply/metering/metered-sites";
import type { Terms } from "@/lib/terms/editions";
import type { Context } from "./context";

/** Where each subject joins in making a bill. Steps run in the order listed. */
export interface BillSteps {
  sources: Record<Terms, InputSource>;
  /** What was supplied. A correction works these out afresh. */
  supply: readonly InputStep[];
  /** What rides on a month's first bill besides its pending charges. A correction keeps these as they were. */
  riders: readonly InputStep[];
  /** The riders that rest on corrected figures, which a correction works out again. */
  reworkedRiders: readonly InputStep[];
  /** Run in the transaction that issues the bills, under their customers' lock. */
  afterIssue: readonly ((context: Context, bills: readonly IssuedBill[]) => Promise<void>)[];
}

/**
 * The lists that know every subject, made in `lib/wiring`. They travel in the context, so that a lower layer can run a
 * higher one's step without importing it.
 */
export interface Wiring {
  billSteps: BillSteps;
  importers: readonly Importer[];
  jobs: readonly Job[];
  toDoSources: readonly ToDoSource[];
  /** Has the issued bills that meet a condition on bills, contracts and sites priced afresh, and lists any that differ. */
  recheckBills(context: Context, condition: SQL | undefined): Promise<void>;
  /** Whether what a notice says still holds, for its mail may have waited. */
  isNoticeCurrent(context: Context, noticeId: string): Promise<boolean>;
  /** Runs in the transaction that stores a main meter's half hours. */
  afterMeterImport(context: Context, changed: readonly ChangedDays[]): Promise<void>;
}
