import { customerPage } from "@/components/layout/pages";
import { ActionForm, EmptyState, Note, Noted, NumberField, optionsOf, RadioField, Section } from "@/components/ui";
import { USAGE_PATHS } from "@/components/usage/paths";
import { WarningHistory } from "@/components/usage/warnings";
import { commonMessages } from "@/lib/i18n/messages/common";
import { warningMessages } from "@/lib/i18n/messages/warnings";
import { PERCENT_RANGE } from "@/lib/service/warnings/save-threshold";
import { viewWarnings } from "@/lib/service/warnings/view-warnings";
import { SiteList } from "../site-list";
import { UsageHeader } from "../usage-header";
import { saveThresholdAction } from "./actions";

const SUGGESTED_PERCENT = 90;

export default customerPage(async ({ context, locale, query }) => {
  const words = warningMessages[locale];
  const { scope, shared, sites, warnings, mayChange } = await viewWarnings(context, query);
  const site = scope.site && sites.rows[0];
  const inForce = site ? site.inForce : shared;
  // With one site there is nothing to share, unless a shared level is left from when there were more.
  const mayShare = site !== undefined && (scope.sites.length > 1 || shared !== null);
  const mode = mayShare && site.own === undefined ? "shared" : inForce === null ? "off" : "on";
  return (
    <>
      <UsageHeader tab="warnings" scope={scope} locale={locale} />
      {scope.site && !site ? (
        <EmptyState title={words.notWatched} />
      ) : (
        <Section title={site ? words.siteSetting : words.sharedSetting} description={words.lead}>
          {mayChange ? (
            <ActionForm
              key={site?.id}
              action={saveThresholdAction}
              submit={commonMessages[locale].save}
              hidden={site ? { siteId: site.id } : {}}
            >
              <RadioField
                name="mode"
                label={words.settingsTitle}
                options={optionsOf({ ...(mayShare && { shared: words.shared(shared) }), ...words.modes })}
                defaultValue={mode}
              />
              <NumberField
                name="percent"
                label={words.percent}
                hint={words.percentHint(PERCENT_RANGE.min, PERCENT_RANGE.max)}
                unit="%"
                width="short"
                defaultValue={String(inForce ?? SUGGESTED_PERCENT)}
              />
            </ActionForm>
          ) : (
            <p className="font-medium">
              {words.setting(inForce)}
              <Note>{words.onlyAdministrators}</Note>
            </p>
          )}
        </Section>
      )}
      <WarningHistory warnings={warnings} locale={locale} />
      {!scope.site && (
        <SiteList
          page={sites}
          rows={sites.rows}
          path={USAGE_PATHS.warnings}
          description={words.perSite}
          columns={[
            {
              header: words.threshold,
              cell: (row) => (
                <Noted text={words.setting(row.inForce)} note={row.own !== undefined && words.ownSetting} />
              ),
            },
          ]}
          {...{ query, locale }}
        />
      )}
    </>
  );
});
