import { formPage, type DraftParams } from "@/components/requests/draft-pages";
import { customerPage } from "@/lib/web";

export default customerPage<DraftParams>(formPage);
