import { collectionImporter } from "@/lib/money/collections/import-collections";
import { gasImporter } from "@/lib/money/gas/import-gas";
import { debitResultImporter } from "@/lib/money/ledger/bank/import-debit-results";
import { transferImporter } from "@/lib/money/ledger/bank/import-transfers";
import { depositImporter } from "@/lib/money/ledger/moving-in/import-deposits";
import { openBalanceImporter } from "@/lib/money/ledger/moving-in/import-open-balances";
import { planImporter } from "@/lib/money/ledger/moving-in/import-plans";
import type { Importer } from "@/lib/platform/imports/importer";
import { termsImporter } from "@/lib/service/terms/import-terms";
import { contractChangeImporter } from "@/lib/supply/contracts/import-changes";
import { contractImporter } from "@/lib/supply/contracts/import-contracts";
import { pastDemandImporter, pastPeriodImporter } from "@/lib/supply/contracts/import-past";
import { lowVoltageContractImporter } from "@/lib/supply/low-voltage/import-contracts";
import { monthlyReadingImporter } from "@/lib/supply/low-voltage/import-readings";
import { powerFactorImporter } from "@/lib/supply/metering/import-power-factors";
import { meterImporter } from "@/lib/supply/metering/import-readings";
import { holidayImporter } from "@/lib/supply/rates/import-holidays";
import { spotImporter } from "@/lib/supply/rates/import-spot-prices";
import { tableUnitImporter } from "@/lib/supply/rates/import-table-units";

export const IMPORT_GROUP_NAMES = ["billing", "payments", "records", "movingIn"] as const;

/** Every kind of import, as offered: the monthly ones first. */
export const IMPORT_GROUPS: Record<(typeof IMPORT_GROUP_NAMES)[number], readonly Importer[]> = {
  billing: [meterImporter, powerFactorImporter, spotImporter, tableUnitImporter, monthlyReadingImporter, gasImporter],
  payments: [transferImporter, debitResultImporter, collectionImporter],
  records: [contractImporter, lowVoltageContractImporter, holidayImporter, termsImporter],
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
