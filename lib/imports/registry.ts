import { contractImporter } from "@/lib/contracts/import-contracts";
import { powerFactorImporter } from "@/lib/metering/import-power-factors";
import { meterImporter } from "@/lib/metering/import-readings";
import { holidayImporter } from "@/lib/rates/import-holidays";
import { spotImporter } from "@/lib/rates/import-spot-prices";
import type { Importer } from "./importer";

/** Every kind of import, in the order offered: the monthly ones first. */
export const IMPORTERS: readonly Importer[] = [
  meterImporter,
  powerFactorImporter,
  spotImporter,
  contractImporter,
  holidayImporter,
];
