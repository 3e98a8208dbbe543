import type { ReactNode } from "react";
import { Badge, DataTable, Note, Noted, Pagination } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paperMessages } from "@/lib/i18n/messages/paper";
import type { Deliveries, Delivery } from "@/lib/service/paper/view-orders";

interface DeliveryTableProps {
  deliveries: Deliveries;
  locale: Locale;
  empty: string;
  namesCustomer?: boolean;
  /** The button that starts or stops a row's order. Left out for those who may do neither. */
  action?: (row: Delivery) => ReactNode;
}

export function DeliveryTable({ deliveries, locale, empty, namesCustomer, action }: DeliveryTableProps): ReactNode {
  const [words, common] = [paperMessages[locale], commonMessages[locale]];
  return (
    <>
      <DataTable
        caption={words.kinds.standing}
        rows={deliveries.rows}
        rowKey={(row) => row.contractId}
        empty={empty}
        columns={[
          {
            header: common.site,
            cell: (row) => <Noted text={row.siteName} note={namesCustomer && row.customerName} />,
          },
          {
            header: words.delivery,
            cell: ({ order }) => (
              <>
                <Badge tone={order ? "info" : "neutral"}>{order ? words.posted : words.electronicOnly}</Badge>
                {order && <Note>{words.since(order.orderedOn, order.reference)}</Note>}
              </>
            ),
          },
          { header: words.fee, cell: (row) => words.feeOf(row.fee) },
          action !== undefined && { header: common.actions, actions: true, cell: action },
        ]}
      />
      {deliveries.total > deliveries.pageSize && (
        <Pagination page={deliveries.page} pageSize={deliveries.pageSize} total={deliveries.total} />
      )}
    </>
  );
}
