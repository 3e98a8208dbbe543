import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { PageRequest } from "@/components/layout/pages";
import { ActionForm, Alert, ButtonLink, Note, PageHeader, ReviewList, Section, TextAreaField } from "@/components/ui";
import { DownloadLink } from "@/components/ui/button";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import { isStaff } from "@/lib/platform/use-case/guards";
import { draftRequest, type RequestDraft } from "@/lib/service/requests/draft-request";
import { fingerprintOf, type Fact } from "@/lib/service/requests/estimate";
import { viewDraftContext } from "@/lib/service/requests/view-draft-context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { withQuery } from "@/lib/web";
import type { FormAction } from "@/lib/web/form-state";
import { DemandHistory } from "./demand-history";
import { EstimateForm } from "./estimate-form";
import { EstimateSummary, EstimateWorking } from "./estimate-view";
import { LeavingCosts } from "./leaving-costs";
import { RequestFields, splitProblems } from "./request-fields";
import { wayHref } from "./way-href";

const contractItems = ({ site, contract }: Supply, locale: Locale): Fact[] => [
  { label: commonMessages[locale].site, value: site.name },
  { label: recordMessages[locale].contractNumber, value: contract.number },
];
// A request's form with its estimate, and the review that follows, for a customer and for staff alike.

export interface DraftParams {
  id: string;
  kind: string;
}

type Request = PageRequest<DraftParams>;

function placeOf(
  { facts, supply }: RequestDraft,
  locale: Locale,
): { base: string; breadcrumb: { label: string; href: string }[] } {
  const { customerLinks, staffLinks } = layoutMessages[locale];
  const { id } = supply.contract;
  const [top, base, href] = isStaff(facts.context)
    ? [
        { label: staffLinks.requests, href: "/staff/requests" },
        `/staff/requests/new/${id}`,
        `/staff/requests/new?contractId=${id}`,
      ]
    : [{ label: customerLinks.contracts, href: "/contracts" }, `/contracts/${id}`, `/contracts/${id}`];
  return { base, breadcrumb: [top, { label: supply.site.name, href }] };
}

const headingOf = ({ kind }: RequestDraft, locale: Locale): string =>
  kind.isUnpriced ? requestMessages[locale].previewHeading : estimateMessages[locale].heading;

/** Leads to the end that an estimate names as cheaper. */
function CheaperLink({ draft, locale }: { draft: RequestDraft; locale: Locale }): ReactNode {
  const cheaper = draft.assessed?.estimate.cheaper;
  if (!cheaper) return null;
  return (
    <ButtonLink href={wayHref(placeOf(draft, locale).base, cheaper, draft.values)}>
      {wayOutMessages[locale].takeCheaper(cheaper.lastDay)}
    </ButtonLink>
  );
}

const draftOf = ({ context, params, query, locale }: Request): Promise<RequestDraft> =>
  draftRequest(context, { contractId: params.id, kind: params.kind, query, locale });

export async function formPage(request: Request): Promise<ReactNode> {
  const { context, locale } = request;
  const draft = await draftOf(request);
  const { demand, leaving, currentKw } = await viewDraftContext(draft);
  const { kind, fields, values, assessed, supply } = draft;
  const [words, estimateWords] = [requestMessages[locale], estimateMessages[locale]];
  const { base, breadcrumb } = placeOf(draft, locale);
  const { atFields, general } = splitProblems(draft.problems, fields, locale);
  const maySend = isStaff(context) || (context.actor.kind === "customer" && context.actor.role === "administrator");

  const blocked = general.length > 0 && (
    <Alert tone="danger" title={words.cannotSend}>
      {general.join(" ")}
    </Alert>
  );
  const proceed = draft.problems.length === 0 && (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <CheaperLink draft={draft} locale={locale} />
      {maySend && (
        <ButtonLink
          variant={assessed?.estimate.cheaper ? "secondary" : "primary"}
          href={withQuery(`${base}/${kind.name}/review`, values)}
        >
          {words.proceed}
        </ButtonLink>
      )}
      {!isStaff(context) && !kind.isUnpriced && (
        <DownloadLink href={withQuery(`${base}/${kind.name}/pdf`, values)}>{estimateWords.savePdf}</DownloadLink>
      )}
      <Note>{maySend ? words.nothingSentYet : words.viewersCannotSend}</Note>
    </div>
  );
  const charts = (
    <>
      {leaving && (
        <LeavingCosts
          ways={leaving}
          chosen={assessed?.estimate.effectiveOn}
          base={base}
          values={values}
          locale={locale}
        />
      )}
      {demand && <DemandHistory demand={demand} details={assessed?.details} locale={locale} />}
    </>
  );
  const result = assessed ? (
    <>
      <Section title={headingOf(draft, locale)}>
        {blocked}
        <EstimateSummary estimate={assessed.estimate} locale={locale} />
        {proceed}
      </Section>
      {charts}
      <Section title={estimateWords.working}>
        <EstimateWorking estimate={assessed.estimate} locale={locale} open />
        {proceed}
      </Section>
    </>
  ) : (
    blocked
  );

  return (
    <>
      <PageHeader title={kind.title[locale]} description={kind.lead[locale]} breadcrumb={breadcrumb} />
      {fields.length === 0 ? (
        result
      ) : (
        <EstimateForm
          title={words.conditions}
          description={words.about(supply.site.name, supply.contract.number, currentKw)}
          submit={kind.isUnpriced ? words.preview : words.estimate}
          fields={<RequestFields fields={fields} />}
          values={values}
          problems={atFields}
        >
          {result}
        </EstimateForm>
      )}
      {!assessed && charts}
    </>
  );
}

export async function reviewPage(request: Request, action: FormAction): Promise<ReactNode> {
  const { context, locale, format } = request;
  const draft = await draftOf(request);
  const { kind, values, assessed, supply } = draft;
  const { base, breadcrumb } = placeOf(draft, locale);
  const formHref = withQuery(`${base}/${kind.name}`, { ...values, estimate: 1 });
  if (!assessed || draft.problems.length > 0) redirect(formHref);

  const words = requestMessages[locale];
  const title = kind.title[locale];
  const byStaff = isStaff(context);
  return (
    <>
      <PageHeader
        title={words.reviewTitle(title)}
        description={words.reviewLead}
        breadcrumb={[...breadcrumb, { label: title, href: formHref }]}
      />
      <Section title={words.details}>
        <ReviewList
          items={[
            byStaff && { label: commonMessages[locale].customer, value: supply.customer.name },
            ...contractItems(supply, locale),
            byStaff && { label: words.channel, value: words.channels[assessed.channel] },
            assessed.channel !== "retailer" && { label: words.noticeDate, value: format.day(assessed.noticeDate) },
            ...assessed.facts.map((fact) => ({ ...fact, changeHref: formHref })),
          ]}
        />
      </Section>
      <Section title={headingOf(draft, locale)}>
        <EstimateSummary estimate={assessed.estimate} locale={locale} />
        <CheaperLink draft={draft} locale={locale} />
        <EstimateWorking estimate={assessed.estimate} locale={locale} />
      </Section>
      <Section title={words.sendHeading} description={byStaff ? words.enterNote : words.sendNote}>
        <ActionForm
          action={action}
          submit={byStaff ? words.enterIt : words.send}
          hidden={{
            ...values,
            contractId: supply.contract.id,
            kind: kind.name,
            seen: fingerprintOf(assessed.estimate),
          }}
          secondary={
            <ButtonLink variant="quiet" href={formHref}>
              {commonMessages[locale].back}
            </ButtonLink>
          }
        >
          <TextAreaField
            name="note"
            rows={3}
            label={assessed.noteLabel?.[locale] ?? words.note}
            optional={!assessed.noteLabel}
          />
        </ActionForm>
      </Section>
    </>
  );
}
