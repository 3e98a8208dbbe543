import { contractChangeImporter } from "@/lib/contracts/import-changes";
import { contractImporter } from "@/lib/contracts/import-contracts";
import { pastDemandImporter, pastPeriodImporter } from "@/lib/contracts/import-past";
import { debitResultImporter } from "@/lib/ledger/bank/import-debit-results";
import { transferImporter } from "@/lib/ledger/bank/import-transfers";
import { depositImporter } from "@/lib/ledger/moving-in/import-deposits";
import { openBalanceImporter } from "@/lib/ledger/moving-in/import-open-balances";
import { planImporter } from "@/lib/ledger/moving-in/import-plans";
import { collectionImporter } from "@/lib/low-voltage/import-collections";
import { lowVoltageContractImporter } from "@/lib/low-voltage/import-contracts";
import { gasImporter } from "@/lib/low-voltage/import-gas";
import { monthlyReadingImporter } from "@/lib/low-voltage/import-readings";
import { powerFactorImporter } from "@/lib/metering/import-power-factors";
import { meterImporter } from "@/lib/metering/import-readings";
import { holidayImporter } from "@/lib/rates/import-holidays";
import { spotImporter } from "@/lib/rates/import-spot-prices";
import type { Importer } from "./importer";

export const IMPORT_GROUP_NAMES = ["billing", "payments", "records", "movingIn"] as const;

/** Every kind of import, as offered: the monthly ones first. */
export const IMPORT_GROUPS: Record<(typeof IMPORT_GROUP_NAMES)[number], readonly Importer[]> = {
  billing: [meterImporter, powerFactorImporter, spotImporter, monthlyReadingImporter, gasImporter],
  payments: [transferImporter, debitResultImporter, collectionImporter],
  records: [contractImporter, lowVoltageContractImporter, holidayImporter],
  movingIn: [
    contractChangeImporter,
    pastDemandImporter,
    pastPeriodImporter,
    openBalanceImporter,
    depositImporter,
    planImporter,
  ],
};

export const IMPORTERS: readonly Importer[] = Object.values(IMPORT_GROUPS).flat();
