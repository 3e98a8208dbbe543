import { cancelCopyAction } from "@/app/(customer)/bills/paper/actions";
import { postponeBillAction, voidBillAction } from "@/app/staff/bills/actions";
import { billPage } from "@/components/bills/bill-page";
import { staffPage } from "@/components/layout/pages";

export default staffPage((request) =>
  billPage(request, { cancelCopy: cancelCopyAction, voidBill: voidBillAction, postpone: postponeBillAction }),
);
