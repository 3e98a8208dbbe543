"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { companyMessages } from "@/lib/i18n/messages/companies";
import { chooseLanguage } from "@/lib/platform/accounts/choose-language";
import { signOut } from "@/lib/platform/accounts/sign-out";
import { switchCompany } from "@/lib/platform/accounts/switch-company";
import { startViewing, stopViewing } from "@/lib/platform/accounts/view-customer";
import { formAction, personalFormAction } from "@/lib/web/form-action";
import { LOCALE_COOKIE } from "@/lib/web/names";
import { clearSessionToken } from "@/lib/web/session-cookie";
import { currentVisit } from "@/lib/web/visit";

const YEAR_SECONDS = 365 * 24 * 3600;

export async function chooseLanguageAction(form: FormData): Promise<void> {
  const locale = await chooseLanguage(await currentVisit(), form.get("locale"));
  (await cookies()).set(LOCALE_COOKIE, locale, { path: "/", maxAge: YEAR_SECONDS, sameSite: "lax", httpOnly: true });
}

export async function signOutAction(): Promise<void> {
  await signOut(await currentVisit());
  await clearSessionToken();
  redirect("/login");
}

export const startViewingAction = formAction(startViewing, { redirect: "/" });

export const stopViewingAction = formAction(stopViewing, {
  redirect: (customerId) => (customerId ? `/staff/customers/${customerId}` : "/staff"),
});

export const switchCompanyAction = personalFormAction(switchCompany, {
  success: (name) => companyMessages.text((t) => t.switched(name)),
  redirect: "/",
});
