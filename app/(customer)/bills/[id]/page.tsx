import { billPage } from "@/components/bills/bill-page";
import { customerPage } from "@/components/layout/pages";

export default customerPage(billPage);
