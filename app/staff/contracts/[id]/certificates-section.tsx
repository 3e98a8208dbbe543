import type { ReactNode } from "react";
import { DataTable, DateField, Noted, RadioField, Section, SelectField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { REDUCTION_RATIOS } from "@/lib/supply/contracts/save-certificate";
import { addCertificateAction, removeCertificateAction, revokeCertificateAction } from "../actions";
import { ContractForm, RemoveRowForm, type RecordProps } from "./contract-form";

export function CertificatesSection(props: RecordProps): ReactNode {
  const { record, locale } = props;
  const [words, names, format, { percent }] = [
    backOfficeMessages[locale],
    recordMessages[locale],
    formats[locale],
    recordFacts[locale],
  ];
  const rows = record.certificates.toReversed();
  const options = rows.map((row) => ({ value: row.id, label: words.certificateOf(row.notifiedOn) }));
  function coverage({ months, revokedOn }: (typeof rows)[number]): ReactNode {
    const [first, last] = [months[0], months.at(-1)];
    return (
      <Noted
        text={first && last ? words.monthRange(first, last) : commonMessages[locale].none}
        note={revokedOn && `${names.revokedOn} ${format.day(revokedOn)}`}
      />
    );
  }
  return (
    <Section id="certificates" title={words.certificates} description={words.certificatesLead}>
      {rows.length > 0 && (
        <DataTable
          caption={words.certificates}
          rows={rows}
          rowKey={(row) => row.id}
          columns={[
            { header: names.notifiedOn, nowrap: true, cell: (row) => format.day(row.notifiedOn) },
            { header: words.covers, cell: coverage },
            { header: names.ratio, numeric: true, cell: (row) => percent(row.ratio) },
          ]}
        />
      )}
      <ContractForm {...props} title={words.addCertificate} action={addCertificateAction}>
        <RadioField
          name="ratio"
          label={names.ratio}
          inline
          options={REDUCTION_RATIOS.map((value) => ({ value, label: percent(value) }))}
        />
        <DateField name="notifiedOn" label={names.notifiedOn} />
      </ContractForm>
      {rows.length > 0 && (
        <ContractForm {...props} title={words.revoke} action={revokeCertificateAction}>
          <SelectField name="certificateId" label={words.certificate} options={options} />
          <DateField name="revokedOn" label={names.revokedOn} hint={words.revokeHint} optional />
        </ContractForm>
      )}
      <RemoveRowForm {...props} name="certificateId" rows={options} action={removeCertificateAction} />
    </Section>
  );
}
