import { BILL_ENDPOINTS } from "./bills";
import type { Endpoint } from "./endpoint";
import { LEDGER_ENDPOINTS } from "./ledger";
import { REQUEST_ENDPOINTS } from "./requests";
import { SUPPLY_ENDPOINTS } from "./supplies";

export const ENDPOINTS: readonly Endpoint[] = [
  ...SUPPLY_ENDPOINTS,
  ...BILL_ENDPOINTS,
  ...LEDGER_ENDPOINTS,
  ...REQUEST_ENDPOINTS,
];
