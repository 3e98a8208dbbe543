import { owner, ownerAdmin, staff, valueOf, type Access } from "../access";

const contractId = valueOf("select contract_id from backup_windows");
const windowId = valueOf("select id from backup_windows");
const inspectionId = valueOf("select id from planned_inspections");
const orStaff = { staff: "operator" } as const;
const use = {
  condition: "scheduled",
  startDay: "2027-02-01",
  startTime: "09:00",
  endDay: "2027-02-01",
  endTime: "17:00",
};

export const access: Access = {
  "/contracts/[id]/backup": owner({ id: contractId }),
  "/contracts/[id]/backup/review": ownerAdmin({ id: contractId, ...use }),
  reviewBackupUseAction: ownerAdmin({ contractId, ...use }, orStaff),
  reportBackupUseAction: ownerAdmin({ contractId, ...use }, orStaff),
  changeBackupEndAction: ownerAdmin({ contractId, windowId }, orStaff),
  withdrawBackupUseAction: ownerAdmin({ contractId, windowId }, orStaff),
  planInspectionAction: ownerAdmin({ contractId }, orStaff),
  withdrawInspectionAction: ownerAdmin({ contractId, inspectionId }, orStaff),
  "/staff/contracts/[id]/standby": staff("operator", { id: contractId }),
  saveReserveAction: staff("operator", { contractId }),
  saveBackupAction: staff("operator", { contractId }),
  endStandbyAction: staff("operator", { contractId }),
  enterBackupUseAction: ownerAdmin({ contractId, ...use }, orStaff),
  "/staff/contracts/[id]/curtailments": staff("operator", { id: contractId }),
  recordCurtailmentAction: staff("operator", { contractId }),
  removeCurtailmentAction: staff("operator", { contractId }),
};
