import { runChunkJob } from "@/lib/money/billing/run-chunk";
import { correctionChunkJob } from "@/lib/money/ledger/corrections/correction-job";
import { queueBalancesJob, remindOverdueJob } from "@/lib/money/ledger/daily-jobs";
import { pruneAccountsJob } from "@/lib/platform/accounts/prune-accounts";
import { mailResetLinkJob } from "@/lib/platform/accounts/request-password-reset";
import {
  checkImportJob,
  compareImportPartJob,
  discardStaleImportsJob,
  storeImportJob,
} from "@/lib/platform/imports/jobs";
import type { Job } from "@/lib/platform/jobs/define-job";
import { announceChangesJob } from "@/lib/platform/notices/announce";
import { deliverMailsJob } from "@/lib/platform/notices/deliver-mails";
import { tidyOutboxJob } from "@/lib/platform/notices/tidy-outbox";
import { announceRenewalsJob } from "@/lib/service/contracts/announce-renewals";
import { printPartJob } from "@/lib/service/paper/print-part";
import { confirmRevisionsJob } from "@/lib/service/revisions/revision-notices";
import { checkDemandJob } from "@/lib/service/warnings/check-demand";
import { confirmPricesJob } from "@/lib/supply/low-voltage/confirm-prices";
import { tellOfStartsJob } from "@/lib/supply/low-voltage/tell-of-starts";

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
