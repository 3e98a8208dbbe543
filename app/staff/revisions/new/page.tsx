import type { ReactNode } from "react";
import { staffPage } from "@/components/layout/pages";
import { EstimateForm } from "@/components/requests/estimate-form";
import { RequestFields, splitProblems } from "@/components/requests/request-fields";
import {
  ActionForm,
  Alert,
  DataTable,
  Disclosure,
  HiddenFields,
  Note,
  optionsOf,
  PageHeader,
  Section,
  TextAreaField,
} from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { PAGE_SIZE } from "@/lib/platform/use-case/paging";
import { valuesFor } from "@/lib/service/requests/draft-request";
import type { FormField } from "@/lib/service/requests/kind";
import { earliestStart, type RevisionPlan } from "@/lib/service/revisions/plan-revision";
import { draftRevision, type RevisionDraft } from "@/lib/service/revisions/view-revisions";
import { HIGH_VOLTAGES } from "@/lib/supply/contracts/contract-fields";
import { BACKUP_CONDITIONS, BAND_SCHEMES, BANDS } from "@/lib/terms/high-voltage/contract";
import { ADJUSTMENT_SCHEMES } from "@/lib/terms/high-voltage/schemes";
import { exact } from "@/lib/terms/money";
import { announceRevisionAction } from "../actions";
import { RevisedTable } from "../revision-parts";

function priceFields({ single }: RevisionDraft, chosen: unknown, locale: Locale): FormField[] {
  const [words, record, terms] = [revisionMessages[locale], recordMessages[locale], termsMessages[locale]];
  if (single) {
    const { basicUnit, energyUnits } = single.prices;
    const bands = BAND_SCHEMES.find((scheme) => scheme === chosen) ?? single.prices.bands;
    const { reserve, backup } = single.standby;
    const price = (name: string, label: string, unit: string, now?: string): FormField => ({
      type: "number",
      name,
      label,
      unit,
      defaultValue: now,
      hint: now && words.now(now),
    });
    return [
      price("basicUnit", record.basicUnit, record.yenPerKw, basicUnit),
      {
        type: "select",
        name: "bands",
        label: record.bands,
        hint: words.schemeHint,
        options: BAND_SCHEMES.map((value) => ({ value, label: terms.bandSchemes[value] })),
        defaultValue: bands,
      },
      ...BANDS[bands].map((band) =>
        price(band, record.bandUnit(terms.bands[band]), record.yenPerKwh, energyUnits[band]),
      ),
      ...(reserve
        ? [price("reserveBasicUnit", words.standbyBasic("reserve"), record.yenPerKw, reserve.basicUnit)]
        : []),
      ...(backup
        ? [
            price("backupBasicUnit", words.standbyBasic("backup"), record.yenPerKw, backup.basicUnit),
            {
              type: "number",
              name: "idlePercent",
              label: standbyMessages[locale].idlePercent,
              unit: "%",
              defaultValue: exact(backup.idleFactor).times(100).toFixed(),
            } as const,
            ...BACKUP_CONDITIONS.map((condition) =>
              price(`${condition}Unit`, words.backupEnergy(condition), record.yenPerKwh, backup.energyUnits[condition]),
            ),
          ]
        : []),
    ];
  }
  const all = { value: "", label: commonMessages[locale].all };
  const voltages = HIGH_VOLTAGES.map((value) => ({ value, label: terms.voltages[value] }));
  const change = { type: "number", signed: true, hint: words.changeHint, optional: true } as const;
  return [
    { type: "text", name: "numbers", label: words.numbers, hint: words.numbersHint, optional: true },
    { type: "select", name: "area", label: record.area, options: [all, ...optionsOf(terms.areas)] },
    { type: "select", name: "voltage", label: record.voltage, options: [all, ...voltages] },
    { ...change, name: "basicChange", label: words.basicChange, unit: record.yenPerKw },
    { ...change, name: "energyChange", label: words.energyChange, unit: record.yenPerKwh },
    { ...change, name: "reserveBasicChange", label: words.reserveBasicChange, unit: record.yenPerKw },
    { ...change, name: "backupBasicChange", label: words.backupBasicChange, unit: record.yenPerKw },
    { ...change, name: "backupEnergyChange", label: words.backupEnergyChange, unit: record.yenPerKwh },
  ];
}

function schemeFields({ tableNames }: RevisionDraft, locale: Locale): FormField[] {
  const words = schemeMessages[locale];
  const forSpot = { type: "number", optional: true, unit: recordMessages[locale].yenPerKwh } as const;
  const tables = [{ value: "", label: "—" }, ...tableNames.map((value) => ({ value, label: value }))];
  return [
    {
      type: "select",
      name: "adjustmentScheme",
      label: words.scheme,
      options: [
        { value: "", label: words.keep },
        ...ADJUSTMENT_SCHEMES.map((value) => ({ value, label: words.names[value] })),
      ],
    },
    {
      type: "select",
      name: "unitTable",
      label: words.unitTable,
      hint: words.forTable,
      optional: true,
      options: tables,
    },
    { ...forSpot, name: "lossPercent", label: words.lossPercent, hint: words.forSpot, unit: "%" },
    { ...forSpot, name: "priceFloor", label: words.priceFloor },
    { ...forSpot, name: "priceCap", label: words.priceCap },
  ];
}

function Preview({
  plan,
  values,
  locale,
}: {
  plan: RevisionPlan;
  values: Record<string, string>;
  locale: Locale;
}): ReactNode {
  const [words, common] = [revisionMessages[locale], commonMessages[locale]];
  const { revised, skipped } = plan;
  const rows = revised.slice(0, PAGE_SIZE).map(({ supply: { contract, site, customer }, ...prices }) => ({
    ...prices,
    contractId: contract.id,
    number: contract.number,
    siteName: site.name,
    customerName: customer.name,
    refusalId: null,
  }));
  return (
    <>
      {revised.length === 0 && <Alert tone="warning">{words.reachesNobody}</Alert>}
      {skipped.length > 0 && (
        <Disclosure summary={words.skipped(skipped.length)} open={revised.length === 0}>
          <DataTable
            caption={words.skipped(skipped.length)}
            rows={skipped.slice(0, PAGE_SIZE)}
            columns={[
              { header: common.site, cell: ({ supply }) => `${supply.site.name} · ${supply.contract.number}` },
              { header: common.reason, cell: ({ reason }) => words.skipReasons[reason] },
            ]}
          />
          {skipped.length > PAGE_SIZE && <Note>{words.firstOnly(PAGE_SIZE)}</Note>}
        </Disclosure>
      )}
      {revised.length > 0 && (
        <Section
          title={words.reaches(revised.length)}
          description={revised.length > PAGE_SIZE && words.firstOnly(PAGE_SIZE)}
        >
          <RevisedTable rows={rows} locale={locale} />
          <ActionForm
            action={announceRevisionAction}
            submit={words.send}
            confirm={words.sure(revised.length)}
            hidden={{ ...values, seenCount: revised.length }}
          >
            <TextAreaField name="reason" label={words.reason} hint={words.reasonHint} />
            <TextAreaField name="reasonInEnglish" label={words.reasonInEnglish} rows={2} optional />
          </ActionForm>
        </Section>
      )}
    </>
  );
}

export default staffPage(async ({ context, locale, query }) => {
  const words = revisionMessages[locale];
  const draft = await draftRevision(context, query);
  const fields: FormField[] = [
    { type: "date", name: "startsOn", label: words.startsOn, hint: words.startsOnHint(earliestStart(context.today)) },
    ...priceFields(draft, query.bands, locale),
    ...schemeFields(draft, locale),
  ];
  const supply = draft.single?.supply;
  const hidden = supply && { contractId: supply.contract.id };
  const values = { ...valuesFor(fields, query), ...hidden };
  const { atFields, general } = splitProblems(draft.problems, fields, locale);
  return (
    <>
      <PageHeader
        title={words.announce}
        description={words.lead}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.revisions, href: "/staff/revisions" }]}
      />
      <EstimateForm
        title={words.what}
        description={
          supply ? `${supply.customer.name} ${supply.site.name} · ${supply.contract.number}` : words.groupLead
        }
        submit={words.preview}
        fields={
          <>
            {hidden && <HiddenFields values={hidden} />}
            <RequestFields fields={fields} />
          </>
        }
        values={values}
        problems={atFields}
      >
        {draft.plan ? (
          <Preview plan={draft.plan} values={values} locale={locale} />
        ) : (
          general.length > 0 && <Alert tone="danger">{general.join(" ")}</Alert>
        )}
      </EstimateForm>
    </>
  );
}, "approver");
