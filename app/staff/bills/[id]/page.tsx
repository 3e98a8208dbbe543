import { cancelCopyAction } from "@/app/(customer)/bills/paper/actions";
import { postponeBillAction } from "@/app/staff/bills/actions";
import { cancelChargeAction } from "@/app/staff/charges/actions";
import { billPage } from "@/components/bills/bill-page";
import { staffPage } from "@/components/layout/pages";

export default staffPage((request) =>
  billPage(request, { cancelCopy: cancelCopyAction, cancelCharge: cancelChargeAction, postpone: postponeBillAction }),
);
