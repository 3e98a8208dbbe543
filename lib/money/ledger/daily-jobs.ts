import { and, inArray, isNotNull } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { installmentPlans } from "@/db/schema/installments";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { inTransaction } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { contractIdsOf, loadSupplies, loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { isRunning } from "./installments/add-installments";
import { queueInstallmentBalances } from "./installments/balances";

export const queueBalancesJob = defineJob({
  name: "ledger.queue-installment-balances",
  payload: z.object({}),
  schedule: "daily",
  run: (outer) =>
    inTransaction(outer, async ({ db }) => {
      const running = db.select({ id: installmentPlans.contractId }).from(installmentPlans).where(isRunning);
      const ended = await loadSuppliesWhere(
        db,
        and(isNotNull(contracts.lastSupplyDay), inArray(contracts.id, running)),
      );
      await lockCustomers(
        db,
        ended.map((supply) => supply.customer.id),
      );
      await queueInstallmentBalances(db, await loadSupplies(db, contractIdsOf(ended)));
    }),
});
