import type { ReactNode } from "react";
import { termsHref } from "@/components/bills/terms-href";
import { signedInPage } from "@/components/layout/pages";
import { ActionButton } from "@/components/ui/action-form";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Section, Subheading } from "@/components/ui/section";
import { Tabs } from "@/components/ui/tabs";
import type { TermsArticle } from "@/lib/formats/files/terms-text";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { termsDocumentMessages } from "@/lib/i18n/messages/terms-documents";
import { isStaff } from "@/lib/platform/use-case/guards";
import { viewTerms } from "@/lib/service/terms/view-terms";
import { TERMS } from "@/lib/terms/editions";
import { removeTermsAction } from "./actions";

function Articles({ articles, locale }: { articles: readonly TermsArticle[]; locale: Locale }): ReactNode {
  return (
    <>
      <Disclosure summary={termsDocumentMessages[locale].contents}>
        <ul className="space-y-1.5 text-sm md:columns-2">
          {articles.map(
            ({ anchor, heading }) =>
              anchor && (
                <li key={anchor}>
                  <a className="link" href={`#${anchor}`}>
                    {heading}
                  </a>
                </li>
              ),
          )}
        </ul>
      </Disclosure>
      <div className="max-w-3xl">
        {articles.map(({ anchor, heading, body }, index) => (
          <div
            key={index}
            id={anchor}
            className="-mx-2 scroll-mt-4 space-y-1 rounded-6 px-2 py-2.5 target:bg-yellow-50"
          >
            {heading && <Subheading>{heading}</Subheading>}
            <p className="text-sm leading-relaxed whitespace-pre-wrap">{body}</p>
          </div>
        ))}
      </div>
    </>
  );
}

export default signedInPage(async ({ context, locale, query }) => {
  const [words, names] = [termsDocumentMessages[locale], termsMessages[locale].terms];
  const { terms, published, editions, shown, lacksDay } = await viewTerms(context, query);
  const mayPublish = isStaff(context, "administrator");
  const tabs = TERMS.filter((each) => each === terms || published.includes(each)).map((each) => ({
    label: names[each],
    href: termsHref({ terms: each }),
    current: each === terms,
  }));
  return (
    <>
      <PageHeader
        title={words.title}
        description={words.lead}
        actions={mayPublish && <ButtonLink href="/staff/imports?kind=terms">{words.upload}</ButtonLink>}
      />
      {tabs.length > 1 && <Tabs label={words.which} tabs={tabs} />}
      {!shown && <EmptyState title={words.none}>{words.noneHelp}</EmptyState>}
      {lacksDay && <Alert tone="warning">{words.noneThen(lacksDay)}</Alert>}
      {shown && shown.state !== "current" && editions.some(({ state }) => state === "current") && (
        <Alert action={<Link href={termsHref({ terms })}>{words.seeCurrent}</Link>}>{words.notCurrent}</Alert>
      )}
      {shown && (
        <>
          <Section
            title={names[terms]}
            description={words.from(shown.fromDay)}
            actions={shown.hasPdf && <DownloadLink href={`/terms/${shown.id}/pdf`}>{words.pdf}</DownloadLink>}
          >
            {shown.articles.length > 0 ? (
              <Articles articles={shown.articles} locale={locale} />
            ) : (
              <p className="text-sm">{words.pdfOnly}</p>
            )}
          </Section>
          <Section title={words.editions}>
            <DataTable
              caption={words.editions}
              rows={editions}
              rowKey={(edition) => edition.id}
              columns={[
                {
                  header: words.fromDay,
                  cell: ({ fromDay }) => <Link href={termsHref({ terms, day: fromDay })}>{words.from(fromDay)}</Link>,
                },
                {
                  header: commonMessages[locale].status,
                  cell: ({ state }) => (
                    <Badge tone={state === "current" ? "success" : "neutral"}>{words.states[state]}</Badge>
                  ),
                },
                mayPublish && {
                  header: commonMessages[locale].actions,
                  actions: true,
                  cell: ({ id, fromDay }) => (
                    <ActionButton
                      small
                      variant="quiet"
                      action={removeTermsAction}
                      hidden={{ documentId: id }}
                      confirm={words.removeSure(fromDay)}
                    >
                      {words.remove}
                    </ActionButton>
                  ),
                },
              ]}
            />
          </Section>
        </>
      )}
    </>
  );
});
