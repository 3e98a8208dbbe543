import { staffPage } from "@/components/layout/pages";
import { formPage, type DraftParams } from "@/components/requests/draft-pages";

export default staffPage<DraftParams>(formPage);
