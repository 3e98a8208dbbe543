import { formPage, type DraftParams } from "@/components/requests/draft-pages";
import { staffPage } from "@/lib/web";

export default staffPage<DraftParams>(formPage);
