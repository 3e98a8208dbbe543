import { retailer } from "@/db/schema/retailer";
import { createUser } from "../../support/users";
import {
  anyId,
  anyone,
  customerAdmins,
  customerId,
  ownerAdmin,
  signedIn,
  staff,
  type Access,
  type Value,
} from "../access";

const colleague: Value = async (demo) =>
  (await createUser(demo.context, { role: "viewer", customerId: demo.customerId })).id;
const staffUser = anyId("users", "email = 'staff@example.com'");

const sessionOfAdministrator = anyId("sessions", "user_id = (select id from users where name = 'administrator')");

const userOfCustomerAdmin = anyId("users", "name = 'customerAdmin'");
const logoVersion: Value = async ({ context }) => {
  await context.db.update(retailer).set({ logo: Buffer.from("picture"), logoType: "image/png" });
  return "1";
};

/** The same actions manage colleagues, a customer's users and the staff. */
const onUser = (more = {}): Access[string] => [
  ownerAdmin({ userId: colleague, ...more }, { staff: "operator" }),
  staff("administrator", { userId: staffUser, ...more }),
];

const invitee = { email: "new@example.com", name: "New", role: "administrator", scope: "all" };

export const access: Access = {
  "/login": anyone(),
  "/login/verify": anyone(),
  "/login/second-factor": anyone(),
  "/forgot-password": anyone(),
  "/reset-password": anyone({ token: "guess" }),
  "/invitation": anyone({ token: "guess" }),
  "/setup": anyone({ token: "guess" }),
  "/logo": anyone({ v: logoVersion }),
  "/login/provider": anyone(),
  "/api/auth/callback/oidc": anyone({ code: "guess", state: "guess" }),
  joinCompanyAction: anyone(),
  signInAction: anyone(),
  signInToDemoAction: anyone(),
  verifySecondFactorAction: anyone(),
  enrolAction: anyone(),
  createFirstAdministratorAction: anyone(),
  acceptInvitationAction: anyone(),
  requestPasswordResetAction: anyone(),
  resetPasswordAction: anyone(),
  chooseLanguageAction: anyone(),
  signOutAction: anyone(),

  "/account": signedIn(),
  "/account/second-factor": signedIn(),
  "/account/recovery-codes": signedIn(),
  renameSelfAction: signedIn({ name: "Renamed" }),
  changePasswordAction: signedIn(),
  enableSecondFactorAction: signedIn(),
  disableSecondFactorAction: signedIn(),
  renewRecoveryCodesAction: signedIn(),
  endOtherSessionsAction: signedIn(),
  endOwnSessionAction: staff("administrator", { sessionId: sessionOfAdministrator }),

  "/account/colleagues": customerAdmins(),
  "/account/colleagues/[id]": ownerAdmin({ id: colleague }),
  "/staff/users": staff("administrator"),
  "/staff/users/[id]": staff("administrator", { id: staffUser }),
  "/staff/customers/[id]/users": staff("operator", { id: customerId }),
  "/staff/customers/[id]/users/[userId]": staff("operator", { id: customerId, userId: colleague }),
  inviteUserAction: [ownerAdmin({ customerId, ...invitee }, { staff: "operator" }), staff("administrator", invitee)],
  setSecondFactorRequirementAction: ownerAdmin({ customerId, isRequired: "on" }, { staff: "operator" }),
  changeUserAction: onUser({ name: "Promoted", role: "administrator", scope: "all" }),
  resendInvitationAction: onUser(),
  withdrawInvitationAction: onUser(),
  disableUserAction: onUser(),
  enableUserAction: onUser(),
  signUserOutAction: onUser(),
  resetSecondFactorAction: onUser(),
  changeUserAddressAction: onUser({ email: "moved@example.com" }),

  leaveSecondFactorToProviderAction: staff("administrator", { isLeft: "on" }),
  switchCompanyAction: ownerAdmin({ userId: userOfCustomerAdmin }),
  startViewingAction: staff("operator", { customerId }),
  stopViewingAction: staff("operator"),
  "/staff/audit": staff("administrator"),
};
