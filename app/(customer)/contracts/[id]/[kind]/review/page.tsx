import { submitRequestAction } from "@/app/(customer)/requests/actions";
import { reviewPage, type DraftParams } from "@/components/requests/draft-pages";
import { customerPage } from "@/lib/web";

export default customerPage<DraftParams>((request) => reviewPage(request, submitRequestAction), "administrator");
