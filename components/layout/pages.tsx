import { forbidden, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { formats, type Format } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { isRefusal } from "@/lib/i18n/refusal";
import type { Visit } from "@/lib/platform/accounts/visit";
import type { CustomerActor, CustomerRole, StaffActor, StaffRole } from "@/lib/platform/use-case/context";
import { isNotFound } from "@/lib/platform/use-case/errors";
import { requireCustomer, requireStaff } from "@/lib/platform/use-case/guards";
import type { FormValues } from "@/lib/web/form-state";
import { answerDenial, signedInVisit } from "@/lib/web/guard";
import { currentLocale } from "@/lib/web/locale";
import { followCompanyLink, readInOtherCompany, reopenAs } from "@/lib/web/other-company";
import { currentVisit } from "@/lib/web/visit";
import { FrameInStep } from "./frame-in-step";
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

function page<Params, Who>(
  getVisit: () => Promise<Visit>,
  admit: (context: Visit) => Who,
  render: Render<Params, Who>,
): Page {
  return async function GuardedPage(props) {
    const [locale, params, query] = await Promise.all([currentLocale(), props.params, props.searchParams]);
    const visit = await getVisit();
    const renderAs = async (context: Visit): Promise<ReactNode> =>
      render({ context, actor: admit(context), locale, format: formats[locale], params: params as Params, query });
    if (query.company) await followCompanyLink(visit, query.company);
    try {
      return (
        <>
          {await renderAs(visit)}
          {visit.signedIn && <FrameInStep userId={visit.signedIn.user.id} />}
        </>
      );
    } catch (error) {
      if (isRefusal(error)) return <RefusedPage problems={error.problems} />;
      const elsewhere = isNotFound(error) ? await readInOtherCompany(visit, renderAs) : undefined;
      return elsewhere ? reopenAs(visit, elsewhere.userId) : answerDenial(error);
    }
  };
}

export function customerPage<Params = { id: string }>(
  render: Render<Params, CustomerActor>,
  leastRole?: CustomerRole,
): Page {
  return page(
    signedInVisit,
    (context) => {
      if (context.actor.kind === "staff") redirect("/staff");
      return requireCustomer(context, leastRole);
    },
    render,
  );
}

export function staffPage<Params = { id: string }>(render: Render<Params, StaffActor>, leastRole?: StaffRole): Page {
  return page(
    signedInVisit,
    (context) => {
      if (context.actor.kind !== "staff") forbidden();
      requireStaff(context, leastRole);
      return context.actor;
    },
    render,
  );
}

/** For staff and customers alike. */
export function signedInPage<Params = { id: string }>(render: Render<Params, Visit["actor"]>): Page {
  return page(signedInVisit, (context) => context.actor, render);
}

export function publicPage<Params = { id: string }>(render: Render<Params, Visit["actor"]>): Page {
  return page(currentVisit, (context) => context.actor, render);
}
