import type { Channel } from "@/db/schema/requests";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { addressKind, paymentKind } from "@/lib/service/requests/kinds/details";
import { standbyKind } from "@/lib/service/requests/kinds/standby";
import type { RequestKind } from "./kind";
import { cancelKind } from "./kinds/cancel";
import { certificateKind, revocationKind } from "./kinds/certificate";
import { nonRenewalKind, priceRefusalKind } from "./kinds/free-ends";
import { powerKind } from "./kinds/power";
import { retailerEndKind } from "./kinds/retailer-end";
import { negotiateKind, raisePowerKind } from "./kinds/retailer-power";
import { withdrawalKind } from "./kinds/withdrawal";
import { moveOutKind, lowVoltageRetailerEndKind, switchKind } from "./low-voltage/ends";
import { menuKind } from "./low-voltage/menu";
import { nameKind } from "./low-voltage/name";

/** In the order in which a contract's page offers them. */
export const REQUEST_KINDS: readonly RequestKind[] = [
  powerKind,
  standbyKind,
  cancelKind,
  nonRenewalKind,
  priceRefusalKind,
  withdrawalKind,
  menuKind,
  nameKind,
  moveOutKind,
  switchKind,
  certificateKind,
  revocationKind,
  paymentKind,
  addressKind,
  raisePowerKind,
  negotiateKind,
  retailerEndKind,
  lowVoltageRetailerEndKind,
];

export const findKind = (name: unknown): RequestKind =>
  firstOrNotFound(REQUEST_KINDS.filter((kind) => kind.name === name));

export const channelsOf = (kind: RequestKind): readonly Channel[] => kind.channels ?? ["portal", "post"];
