import { enterRequestAction } from "@/app/staff/requests/actions";
import { staffPage } from "@/components/layout/pages";
import { reviewPage, type DraftParams } from "@/components/requests/draft-pages";

export default staffPage<DraftParams>((request) => reviewPage(request, enterRequestAction));
