import { billPage } from "@/components/bills/bill-page";
import { customerPage } from "@/components/layout/pages";
import { cancelCopyAction } from "../paper/actions";

export default customerPage((request) => billPage(request, { cancelCopy: cancelCopyAction }));
