import { staffPage } from "@/components/layout/pages";
import {
  Alert,
  Badge,
  DataTable,
  DateField,
  FilterForm,
  Link,
  Noted,
  optionsOf,
  PageHeader,
  Pagination,
  SelectField,
  TextField,
} from "@/components/ui";
import { auditMessages } from "@/lib/i18n/messages/audit";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { isFailure, searchAuditLog } from "@/lib/platform/accounts/search-audit-log";
import { AuditChanges } from "./audit-changes";

export default staffPage(async ({ context, locale, format, query }) => {
  const words = auditMessages[locale];
  const common = commonMessages[locale];
  const title = layoutMessages[locale].staffLinks.audit;
  const found = await searchAuditLog(context, query);
  const { customerId, userId } = query;
  return (
    <>
      <PageHeader title={title} description={words.lead} />
      {(customerId || userId) && (
        <Alert action={<Link href="/staff/audit">{words.showAll}</Link>}>
          {customerId ? words.onlyOneCustomer : words.onlyOneUser}
        </Alert>
      )}
      <FilterForm hidden={{ customerId, userId }}>
        <TextField name="q" label={common.keyword} placeholder={words.keywordHint} />
        <SelectField name="kind" label={words.kind} blank options={optionsOf(words.kinds)} />
        <SelectField name="by" label={words.who} blank options={optionsOf(words.actorKinds)} />
        <DateField name="from" label={words.from} />
        <DateField name="to" label={words.to} />
      </FilterForm>
      <DataTable
        caption={title}
        rows={found.rows}
        rowKey={({ id }) => id}
        empty={common.noMatches}
        columns={[
          {
            header: words.what,
            cell: (row) => (
              <>
                {isFailure(row) && <Badge tone="danger">{words.failed}</Badge>}{" "}
                <span className="font-normal">{row.summary[locale]}</span>
                <AuditChanges locale={locale} changes={row.changes} />
              </>
            ),
          },
          {
            header: words.who,
            nowrap: true,
            cell: ({ actorName, actorKind }) => <Noted text={actorName} note={words.actorKinds[actorKind]} />,
          },
          {
            header: common.customer,
            cell: (row) =>
              row.customerName && <Link href={`/staff/customers/${row.customerId}`}>{row.customerName}</Link>,
          },
          { header: words.when, nowrap: true, cell: ({ at }) => format.dateTime(at) },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}, "administrator");
