import { forbidden, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { formats, type Format } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { isRefusal } from "@/lib/i18n/refusal";
import type { Visit } from "@/lib/platform/accounts/visit";
import type { CustomerActor, CustomerRole, StaffActor, StaffRole } from "@/lib/platform/use-case/context";
import { requireCustomer, requireStaff } from "@/lib/platform/use-case/guards";
import type { FormValues } from "@/lib/web/form-state";
import { answerDenial, signedInVisit } from "@/lib/web/guard";
import { currentLocale } from "@/lib/web/locale";
import { currentVisit } from "@/lib/web/visit";
import { RefusedPage } from "./refused-page";

export interface PageRequest<Params = { id: string }, Who = Visit["actor"]> {
  context: Visit;
  actor: Who;
  locale: Locale;
  format: Format;
  params: Params;
  query: FormValues;
}

type Render<Params, Who> = (request: PageRequest<Params, Who>) => ReactNode | Promise<ReactNode>;
type Page = (props: { params: Promise<unknown>; searchParams: Promise<FormValues> }) => Promise<ReactNode>;

function page<Params, Who>(admit: () => Promise<{ context: Visit; actor: Who }>, render: Render<Params, Who>): Page {
  return async function GuardedPage(props) {
    const [locale, params, query] = await Promise.all([currentLocale(), props.params, props.searchParams]);
    try {
      return await render({ ...(await admit()), locale, format: formats[locale], params: params as Params, query });
    } catch (error) {
      if (isRefusal(error)) return <RefusedPage problems={error.problems} />;
      return answerDenial(error);
    }
  };
}

export function customerPage<Params = { id: string }>(
  render: Render<Params, CustomerActor>,
  leastRole?: CustomerRole,
): Page {
  return page(async () => {
    const context = await signedInVisit();
    if (context.actor.kind === "staff") redirect("/staff");
    return { context, actor: requireCustomer(context, leastRole) };
  }, render);
}

export function staffPage<Params = { id: string }>(render: Render<Params, StaffActor>, leastRole?: StaffRole): Page {
  return page(async () => {
    const context = await signedInVisit();
    if (context.actor.kind !== "staff") forbidden();
    requireStaff(context, leastRole);
    return { context, actor: context.actor };
  }, render);
}

/** For staff and customers alike. */
export function signedInPage<Params = { id: string }>(render: Render<Params, Visit["actor"]>): Page {
  return page(() => signedInVisit().then((context) => ({ context, actor: context.actor })), render);
}

export function publicPage<Params = { id: string }>(render: Render<Params, Visit["actor"]>): Page {
  return page(() => currentVisit().then((context) => ({ context, actor: context.actor })), render);
}
