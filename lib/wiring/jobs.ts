import { runChunkJob } from "@/lib/money/billing/run-chunk";
import { correctionChunkJob } from "@/lib/money/ledger/corrections/correction-job";
import { findOutdatedJob } from "@/lib/money/ledger/corrections/start-run";
import { queueBalancesJob } from "@/lib/money/ledger/daily-jobs";
import { remindOverdueJob } from "@/lib/money/reminders/send-reminders";
import { pruneAccountsJob } from "@/lib/platform/accounts/prune-accounts";
import { mailResetLinkJob } from "@/lib/platform/accounts/request-password-reset";
import {
  checkImportJob,
  compareImportChunkJob,
  discardStaleImportsJob,
  storeImportJob,
} from "@/lib/platform/imports/jobs";
import type { Job } from "@/lib/platform/jobs/define-job";
import { announceChangesJob } from "@/lib/platform/notices/announce";
import { deliverMailsJob } from "@/lib/platform/notices/deliver-mails";
import { tidyOutboxJob } from "@/lib/platform/notices/tidy-outbox";
import { pruneKeysJob } from "@/lib/platform/use-case/prune-keys";
import { announceRenewalsJob } from "@/lib/service/contracts/announce-renewals";
import { remindOfExitsJob } from "@/lib/service/contracts/remind-of-exits";
import { printChunkJob } from "@/lib/service/paper/print-chunk";
import { pruneBatchesJob } from "@/lib/service/paper/prune-batches";
import { confirmRevisionsJob } from "@/lib/service/revisions/revision-notices";
import { checkDemandJob } from "@/lib/service/warnings/check-demand";
import { confirmPricesJob } from "@/lib/supply/low-voltage/confirm-prices";
import { notifyOfStartsJob } from "@/lib/supply/low-voltage/notify-of-starts";

/** Every job that a worker can run. Daily jobs are queued in this order. */
export const JOBS: readonly Job[] = [
  runChunkJob,
  correctionChunkJob,
  printChunkJob,
  pruneBatchesJob,
  pruneKeysJob,
  checkImportJob,
  compareImportChunkJob,
  storeImportJob,
  checkDemandJob,
  discardStaleImportsJob,
  deliverMailsJob,
  tidyOutboxJob,
  announceChangesJob,
  announceRenewalsJob,
  remindOfExitsJob,
  confirmRevisionsJob,
  confirmPricesJob,
  notifyOfStartsJob,
  remindOverdueJob,
  queueBalancesJob,
  findOutdatedJob,
  mailResetLinkJob,
  pruneAccountsJob,
];
