import type { Channel } from "@/db/schema/requests";
import { firstOrNotFound } from "@/lib/use-case/errors";
import type { RequestKind } from "./kind";

/** In the order in which a contract's page offers them. */
export const REQUEST_KINDS: readonly RequestKind[] = [];

export const findKind = (name: unknown): RequestKind =>
  firstOrNotFound(REQUEST_KINDS.filter((kind) => kind.name === name));

export const channelsOf = (kind: RequestKind): readonly Channel[] => kind.channels ?? ["portal", "post"];
