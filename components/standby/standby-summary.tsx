import { Fragment, type ReactNode } from "react";
import { ButtonLink, DescriptionList, Note, Section, Subheading } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { curtailmentMessages } from "@/lib/i18n/messages/curtailments";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import type { Standby } from "@/lib/supply/standby/view-standby";

/** For a contract's page. A customer sees it only where the contract has had such a supply. */
export function StandbySummary({
  standby,
  forStaff,
  locale,
}: {
  standby: Standby;
  forStaff?: boolean;
  locale: Locale;
}): ReactNode {
  const words = standbyMessages[locale];
  const { supply, current, reserves, backups } = standby;
  const { id, sizing } = supply.contract;
  if (sizing === null || (!forStaff && reserves.length + backups.length === 0)) return null;
  const parts = [
    ...(current.reserve ? [{ title: words.reserve, facts: words.facts(current.reserve) }] : []),
    ...(current.backup ? [{ title: words.backup, facts: words.facts(current.backup) }] : []),
  ];
  const actions = forStaff ? (
    <>
      <ButtonLink small variant="secondary" href={`/staff/contracts/${id}/standby`}>
        {words.manage}
      </ButtonLink>
      <ButtonLink small variant="secondary" href={`/staff/contracts/${id}/curtailments`}>
        {curtailmentMessages[locale].title}
      </ButtonLink>
    </>
  ) : (
    backups.length > 0 && (
      <ButtonLink small variant="secondary" href={`/contracts/${id}/backup`}>
        {standby.canNotify ? words.toNotices : words.noticesTitle}
      </ButtonLink>
    )
  );
  return (
    <Section title={words.title} actions={actions}>
      {parts.length === 0 && <Note>{words.none}</Note>}
      {parts.map(({ title, facts }) => (
        <Fragment key={title}>
          <Subheading>{title}</Subheading>
          <DescriptionList columns={2} items={facts.map(([label, value]) => ({ label, value }))} />
        </Fragment>
      ))}
    </Section>
  );
}
