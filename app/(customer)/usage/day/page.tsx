import { usagePage } from "@/components/usage/usage-page";
import { customerPage } from "@/lib/web";

export default customerPage((request) => usagePage("halfHours", request));
