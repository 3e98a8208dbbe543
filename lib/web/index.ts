export { formAction } from "./form-action";
export type { FormValues } from "./form-state";
export { customerPage, signedInPage, staffPage, type PageRequest } from "./pages";
export { withQuery } from "./query";
export { downloadRoute, signedInRoute } from "./route";
