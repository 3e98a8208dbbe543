import { recheckBills } from "@/lib/money/ledger/corrections/start-run";
import { isNoticeCurrent } from "@/lib/money/reminders/send-reminders";
import type { Wiring } from "@/lib/platform/use-case/wiring";
import { checkImportedDemand } from "@/lib/service/warnings/check-demand";
import { BILL_STEPS } from "./bill-steps";
import { IMPORTERS } from "./importers";
import { JOBS } from "./jobs";
import { TO_DO_SOURCES } from "./to-dos";

export const WIRING: Wiring = {
  billSteps: BILL_STEPS,
  importers: IMPORTERS,
  jobs: JOBS,
  toDoSources: TO_DO_SOURCES,
  recheckBills,
  isNoticeCurrent,
  afterMeterImport: checkImportedDemand,
};
