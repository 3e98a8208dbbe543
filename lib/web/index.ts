export { formAction } from "./form-action";
export type { FormValues } from "./form-state";
export { withQuery } from "./query";
export { downloadRoute, signedInRoute } from "./route";
