import { createContext } from "@/lib/platform/runtime/context";
import { ANONYMOUS } from "@/lib/platform/use-case/context";
import { answerApi } from "@/lib/web/api/answer";
import { WIRING } from "@/lib/wiring";

const answer = (request: Request): Promise<Response> => answerApi(createContext(ANONYMOUS, WIRING), request);

// The others too, so that they are turned down in the API's own form.
export { answer as DELETE, answer as GET, answer as PATCH, answer as POST, answer as PUT };
