import { anyId, staff, type Access } from "../access";

const id = anyId("imports");

export const access: Access = {
  "/staff/imports": staff("operator"),
  "/staff/imports/[id]": staff("operator", { id }),
  "/staff/imports/templates/[kind]": staff("operator", { kind: "power-factors" }),
  "POST /api/imports": staff("operator", { kind: "meter", fileName: "readings.csv", sizeBytes: "0" }),
  confirmImportAction: staff("operator", { id }),
  recheckImportAction: staff("operator", { id }),
  discardImportAction: staff("operator", { id }),
};
