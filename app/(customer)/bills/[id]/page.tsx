import { billPage } from "@/components/bills/bill-page";
import { customerPage } from "@/lib/web";

export default customerPage(billPage);
