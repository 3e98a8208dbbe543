import { billPage } from "@/components/bills/bill-page";
import { staffPage } from "@/lib/web";

export default staffPage(billPage);
