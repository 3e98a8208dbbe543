import type { ReactNode } from "react";
import { undoImportAction } from "@/app/staff/imports/actions";
import { staffPage } from "@/components/layout/pages";
import { UndoForm } from "@/components/ledger/undo-form";
import {
  ActionButton,
  ActionForm,
  Alert,
  AutoRefresh,
  ButtonLink,
  ButtonRow,
  DescriptionList,
  Note,
  PageHeader,
  Progress,
  Section,
} from "@/components/ui";
import { Disclosure } from "@/components/ui/disclosure";
import type { Locale } from "@/lib/i18n/locale";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { commonMessages } from "@/lib/i18n/messages/common";
import { importMessages } from "@/lib/i18n/messages/imports";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { KEPT_DAYS } from "@/lib/platform/imports/jobs";
import { viewImport, type ImportDetails } from "@/lib/platform/imports/view-imports";
import { isStaff } from "@/lib/platform/use-case/guards";
import { confirmImportAction, discardImportAction, recheckImportAction } from "../actions";
import { ImportStatusBadge } from "../import-status";
import { OptionFields } from "../option-fields";
import { ImportReport, MessageList } from "./import-report";

interface Props {
  found: ImportDetails;
  locale: Locale;
}

/** Where the import stands, and the way on from there. */
function Standing({ found, locale }: Props): ReactNode {
  const words = importMessages[locale];
  const { id, status, report, mayDecide, importer } = found;
  const again = (label: string): ReactNode => (
    <ButtonLink variant="secondary" href={`/staff/imports?kind=${found.kind}`}>
      {label}
    </ButtonLink>
  );
  const discard = (
    <ActionButton variant="secondary" action={discardImportAction} hidden={{ id }}>
      {words.discard}
    </ActionButton>
  );
  const next = report?.summary[locale].next;

  switch (status) {
    case "checking":
    case "storing":
      return (
        <Section>
          <Progress label={words[status]} done={found.percentDone} total={found.percentDone > 0 ? 100 : undefined} />
          <Note>{words.keepsGoing}</Note>
          <AutoRefresh everyMs={700} />
        </Section>
      );
    case "ready":
      return (
        <Alert
          title={words.ready}
          action={
            mayDecide && (
              <ButtonRow>
                <ActionButton variant="primary" action={confirmImportAction} hidden={{ id }}>
                  {words.confirm}
                </ActionButton>
                {discard}
              </ButtonRow>
            )
          }
        >
          {words.readyDetail}{" "}
          {!mayDecide && words.needsRole(accountMessages[locale].roles[importer.role ?? "operator"])}
        </Alert>
      );
    case "stored":
    case "unchanged":
      return (
        <Alert
          tone="success"
          title={words[status]}
          action={
            <ButtonRow>
              {next && <ButtonLink href={next.href}>{next.label}</ButtonLink>}
              <ButtonLink variant="secondary" href="/staff/imports">
                {words.importAnother}
              </ButtonLink>
            </ButtonRow>
          }
        >
          {status === "unchanged" && words.unchangedDetail}
        </Alert>
      );
    case "refused":
      return (
        <Alert
          tone="danger"
          title={words.refused}
          action={
            mayDecide && (
              <ButtonRow>
                {again(words.uploadAgain)}
                {discard}
              </ButtonRow>
            )
          }
        >
          {words.refusedDetail}
        </Alert>
      );
    case "undone":
      return <Alert action={mayDecide && again(words.importAnother)}>{undoMessages[locale].importUndone}</Alert>;
    case "discarded":
      return <Alert action={mayDecide && again(words.importAnother)}>{words.discarded(KEPT_DAYS)}</Alert>;
  }
}

function RecheckForm({ found: { id, importer, options, choices }, locale }: Props): ReactNode {
  return (
    <ActionForm
      action={recheckImportAction}
      submit={importMessages[locale].recheck}
      variant="secondary"
      hidden={{ id }}
    >
      {importer.options && (
        <OptionFields options={importer.options} values={options} offered={choices} locale={locale} />
      )}
    </ActionForm>
  );
}

function Problems({ found, locale }: Props): ReactNode {
  const words = importMessages[locale];
  const { problems, mayDecide } = found;
  return (
    <>
      <Section title={words.problems}>
        <div className="text-sm leading-relaxed">
          <MessageList messages={problems.map((problem) => problem[locale])} />
        </div>
      </Section>
      {mayDecide && (
        <Section title={words.recheckTitle} description={words.recheckLead}>
          <RecheckForm found={found} locale={locale} />
        </Section>
      )}
    </>
  );
}

export default staffPage(async ({ context, locale, format, params }) => {
  const words = importMessages[locale];
  const found = await viewImport(context, params.id);
  const { importer, status, report } = found;
  const chosen = Object.entries(found.options).map(([name, value]) => {
    const { label, control } = importer.options?.[name] ?? {};
    const choice =
      typeof control === "object" ? control.find((each) => each.value === value)?.label[locale] : undefined;
    return {
      label: label?.[locale] ?? name,
      value: control === "checkbox" ? commonMessages[locale].yes : (choice ?? value),
    };
  });
  return (
    <>
      <PageHeader
        title={words.importOf(importer.title[locale])}
        description={<span className="wrap-anywhere">{found.fileName}</span>}
        badge={<ImportStatusBadge status={status} locale={locale} />}
        breadcrumb={[{ label: words.title, href: "/staff/imports" }]}
      />
      <div aria-live="polite">
        <Standing found={found} locale={locale} />
      </div>
      {status === "stored" && importer.undo && isStaff(context, "approver") && (
        <UndoForm
          action={undoImportAction}
          title={undoMessages[locale].undoImport}
          lead={undoMessages[locale].undoImportLead}
          hidden={{ id: found.id }}
          locale={locale}
        />
      )}
      {status === "refused" && <Problems found={found} locale={locale} />}
      {report && status !== "discarded" && <ImportReport report={report} locale={locale} />}
      {status === "ready" && found.mayDecide && importer.options && (
        <Section>
          <Disclosure summary={words.readOtherwise}>
            <RecheckForm found={found} locale={locale} />
          </Disclosure>
        </Section>
      )}
      <Section title={words.numbered(found.number)}>
        <DescriptionList
          columns={2}
          items={[
            { label: words.uploadedAt, value: format.dateTime(found.createdAt) },
            { label: words.uploadedBy, value: found.uploadedBy || words.system },
            { label: words.size, value: `${format.number(Math.ceil(found.sizeBytes / 1024))} KB` },
            ...(found.storedAt && status === "stored"
              ? [{ label: words.storedAt, value: format.dateTime(found.storedAt) }]
              : []),
            ...chosen,
          ]}
        />
      </Section>
    </>
  );
});
