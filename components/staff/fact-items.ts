import type { Description } from "@/components/ui";
import type { Facts } from "@/lib/supply/contracts/describe-records";

/** For a `DescriptionList`, without the facts that are blank. */
export const factItems = (facts: Facts): Description[] =>
  facts.filter(([, value]) => value).map(([label, value]) => ({ label, value }));
