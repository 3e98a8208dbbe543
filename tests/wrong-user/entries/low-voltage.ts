import { anyId, ownId, staff, type Access } from "../access";

const menuId = anyId("menus");
const contractId = ownId("contracts", "number = 'K3003'");

export const access: Access = {
  "/staff/menus": staff("operator"),
  "/staff/menus/new": staff("approver"),
  "/staff/menus/[id]": staff("operator", { id: menuId }),
  createMenuAction: staff("approver"),
  editMenuAction: staff("approver", { menuId }),
  reviseMenuPricesAction: staff("approver", { menuId }),
  withdrawMenuPricesAction: staff("approver", { menuId }),
  saveAdjustmentAction: staff("operator", { table: "adjustmentUnits" }),
  createExtraAction: staff("approver"),
  closeExtraAction: staff("approver", { extraId: anyId("extras") }),
  saveAgencyAction: staff("administrator"),

  "/staff/contracts/new/low-voltage": staff("operator", { siteId: ownId("sites") }),
  createLowVoltageContractAction: staff("operator", { siteId: ownId("sites") }),
  saveContractMenuAction: staff("operator", { contractId }),
  removeContractMenuAction: staff("operator", { contractId }),
  addContractExtraAction: staff("operator", { contractId }),
  endContractExtraAction: staff("operator", { contractId }),
  updateLowVoltageContractAction: staff("operator", { contractId }),
  saveMeterKindAction: staff("operator", { contractId }),
  saveReadingAction: staff("operator", { contractId }),
  saveGasContractAction: staff("operator", { contractId }),
  removeGasContractAction: staff("operator", { contractId }),
};
