import type { ReactNode } from "react";
import { staffPage } from "@/components/layout/pages";
import { TaskList, type Task } from "@/components/today/task-list";
import { Badge, DataTable, Link, Note, PageHeader, Section } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { movingInMessages } from "@/lib/i18n/messages/moving-in";
import { isStaff } from "@/lib/platform/use-case/guards";
import { PAGE_SIZE } from "@/lib/platform/use-case/paging";
import { viewMovingIn } from "@/lib/supply/contracts/view-moving-in";
import { IMPORTERS } from "@/lib/wiring/importers";

const SUPPLY_KINDS = [
  ["contracts", "contracts"],
  ["contract-changes", "changes"],
  ["past-demand", "pastDemand"],
  ["past-periods", "pastPeriods"],
] as const;
const MONEY_KINDS = ["open-balances", "deposits", "installment-plans"];

export default staffPage(async ({ context, locale }) => {
  const words = movingInMessages[locale];
  const { counts, importedKinds, missing } = await viewMovingIn(context);
  const taskOf = (kind: string, status: ReactNode, note?: string): Task[] =>
    IMPORTERS.filter((importer) => importer.kind === kind).map(({ title, description, role }) => ({
      title: title[locale],
      note: note ?? description[locale],
      href: isStaff(context, role) ? `/staff/imports?kind=${kind}` : undefined,
      status,
    }));
  const badge = (done: string | false): ReactNode =>
    done ? <Badge tone="success">{done}</Badge> : <Badge tone="neutral">{words.notYet}</Badge>;
  const importedTask = (kind: string): Task[] => taskOf(kind, badge(importedKinds.includes(kind) && words.imported));
  const supplyTasks = SUPPLY_KINDS.flatMap(([kind, name]) =>
    taskOf(
      kind,
      name === "pastDemand" && missing.length > 0 ? (
        <Badge tone="warning">{words.missingCount(missing.length)}</Badge>
      ) : (
        badge(counts[name] > 0 && words.stored(counts[name]))
      ),
      words.notes[name],
    ),
  );
  return (
    <>
      <PageHeader
        title={words.title}
        description={words.lead}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.contracts, href: "/staff/contracts" }]}
      />
      <Section title={words.supply}>
        <TaskList tasks={[...supplyTasks, ...importedTask("low-voltage-contracts")]} numbered />
      </Section>
      <Section title={words.money} description={words.moneyLead}>
        <TaskList tasks={MONEY_KINDS.flatMap(importedTask)} />
      </Section>
      {missing.length > 0 && (
        <Section title={words.missing} description={words.missingLead}>
          <DataTable
            caption={words.missing}
            rows={missing.slice(0, PAGE_SIZE)}
            rowKey={({ supply }) => supply.contract.id}
            columns={[
              {
                header: commonMessages[locale].site,
                cell: ({ supply }) => (
                  <Link href={`/staff/contracts/${supply.contract.id}#months`}>{supply.site.name}</Link>
                ),
              },
              { header: recordMessages[locale].contractNumber, cell: ({ supply }) => supply.contract.number },
              {
                header: words.missingMonths,
                cell: ({ months }) => words.monthRange(months[0] ?? "", months.at(-1) ?? "", months.length),
              },
            ]}
          />
          {missing.length > PAGE_SIZE && <Note>{words.firstOf(PAGE_SIZE, missing.length)}</Note>}
        </Section>
      )}
    </>
  );
});
