import { customerPage } from "@/components/layout/pages";
import { formPage, type DraftParams } from "@/components/requests/draft-pages";

export default customerPage<DraftParams>(formPage);
