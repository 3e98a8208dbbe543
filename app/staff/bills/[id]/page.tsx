import { billPage } from "@/components/bills/bill-page";
import { staffPage } from "@/components/layout/pages";

export default staffPage(billPage);
