import { expect, it } from "vitest";
import { clientAddress } from "@/lib/web/client-address";

it.each([
  ["forged, 203.0.113.9", 1, "203.0.113.9"],
  ["forged, 203.0.113.9, 192.0.2.1", 2, "203.0.113.9"],
  ["203.0.113.9", 2, "203.0.113.9"],
  ["203.0.113.9:51234", 1, "203.0.113.9"],
  ["::ffff:203.0.113.9", 1, "203.0.113.9"],
  ["[2001:DB8::1]:51234, 192.0.2.1:80", 2, "2001:db8::1"],
  ["2001:db8::1", 1, "2001:db8::1"],
  [null, 1, ""],
])("finds the client of %s behind %i proxies", (header, hops, address) => {
  expect(clientAddress(header, hops)).toBe(address);
});
