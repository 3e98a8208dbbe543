import { enterRequestAction } from "@/app/staff/requests/actions";
import { reviewPage, type DraftParams } from "@/components/requests/draft-pages";
import { staffPage } from "@/lib/web";

export default staffPage<DraftParams>((request) => reviewPage(request, enterRequestAction));
