import { customerPage } from "@/components/layout/pages";
import { usagePage } from "../usage-page";

export default customerPage((request) => usagePage("days", request));
