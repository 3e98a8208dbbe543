import { submitRequestAction } from "@/app/(customer)/requests/actions";
import { customerPage } from "@/components/layout/pages";
import { reviewPage, type DraftParams } from "@/components/requests/draft-pages";

export default customerPage<DraftParams>((request) => reviewPage(request, submitRequestAction), "administrator");
