import { pruneAccountsJob } from "@/lib/accounts/prune-accounts";
import { mailResetLinkJob } from "@/lib/accounts/request-password-reset";
import { runChunkJob } from "@/lib/billing/run-chunk";
import { announceRenewalsJob } from "@/lib/contracts/announce-renewals";
import { checkImportJob, compareImportPartJob, discardStaleImportsJob, storeImportJob } from "@/lib/imports/jobs";
import { correctionChunkJob } from "@/lib/ledger/corrections/correction-job";
import { queueBalancesJob, remindOverdueJob } from "@/lib/ledger/daily-jobs";
import { confirmPricesJob } from "@/lib/low-voltage/confirm-prices";
import { tellOfStartsJob } from "@/lib/low-voltage/tell-of-starts";
import { announceChangesJob } from "@/lib/notices/announce";
import { deliverMailsJob } from "@/lib/notices/deliver-mails";
import { tidyOutboxJob } from "@/lib/notices/tidy-outbox";
import { printPartJob } from "@/lib/paper/print-part";
import { confirmRevisionsJob } from "@/lib/revisions/revision-notices";
import { checkDemandJob } from "@/lib/warnings/check-demand";
import type { Job } from "./define-job";

/** Every job that a worker can run. Daily jobs are queued in this order. */
export const JOBS: readonly Job[] = [
  runChunkJob,
  correctionChunkJob,
  printPartJob,
  checkImportJob,
  compareImportPartJob,
  storeImportJob,
  checkDemandJob,
  discardStaleImportsJob,
  deliverMailsJob,
  tidyOutboxJob,
  announceChangesJob,
  announceRenewalsJob,
  confirmRevisionsJob,
  confirmPricesJob,
  tellOfStartsJob,
  remindOverdueJob,
  queueBalancesJob,
  mailResetLinkJob,
  pruneAccountsJob,
];
