import type { ReactNode } from "react";
import { Badge, Link, Note } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Day, Month } from "@/lib/terms/calendar";
import { billPath, type Viewer } from "./paths";

/** Under the title of a staff page about one contract: the way back to it and to its customer. */
export function ContractLine({ supply: { customer, contract } }: { supply: Supply }): ReactNode {
  return (
    <>
      <Link href={`/staff/customers/${customer.id}`}>{customer.name}</Link>
      {" / "}
      <Link href={`/staff/contracts/${contract.id}`}>{contract.number}</Link>
    </>
  );
}

interface BillCellProps extends Viewer {
  bill: { id: string; number: string; billMonth: Month };
}

export function BillCell({ bill, ...viewer }: BillCellProps): ReactNode {
  return (
    <div className="whitespace-nowrap">
      <Link href={billPath(viewer, bill.id)}>{formats[viewer.locale].billMonth(bill.billMonth)}</Link>
      <Note>{bill.number}</Note>
    </div>
  );
}

export function DueCell({ dueOn, isOverdue, locale }: { dueOn: Day; isOverdue: boolean; locale: Locale }): ReactNode {
  return (
    <>
      {formats[locale].day(dueOn)}
      {isOverdue && (
        <div>
          <Badge tone="danger">{statementMessages[locale].isOverdue}</Badge>
        </div>
      )}
    </>
  );
}

/** A dash for zero, so that the figures that matter stand out. */
export const yenOrDash = (yen: number, locale: Locale): string => (yen === 0 ? "—" : formats[locale].yen(yen));
