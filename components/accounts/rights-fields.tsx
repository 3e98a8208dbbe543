import type { ReactNode } from "react";
import { CheckboxGroup, optionsOf, RadioField, TextField } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { userMessages } from "@/lib/i18n/messages/users";
import type { Company, Member } from "@/lib/platform/accounts/view-team";
import { CUSTOMER_ROLES, STAFF_ROLES } from "@/lib/platform/use-case/context";

/** Without a company, the fields for a member of staff. */
export function RightsFields({
  locale,
  company,
  member,
}: {
  locale: Locale;
  company?: Company;
  member?: Member;
}): ReactNode {
  const words = userMessages[locale];
  const roles = company
    ? CUSTOMER_ROLES.map((role) => ({ value: role, label: words.roles[role], hint: words.customerRoleHints[role] }))
    : STAFF_ROLES.map((role) => ({ value: role, label: words.roles[role], hint: words.staffRoleHints[role] }));
  return (
    <>
      <TextField name="name" label={words.name} defaultValue={member?.name} autoComplete="off" />
      <RadioField name="role" label={words.role} options={roles} defaultValue={member?.role} />
      {company && <SiteScopeFields locale={locale} sites={company.sites} chosen={member?.siteIds} />}
    </>
  );
}

export function SiteScopeFields(props: {
  locale: Locale;
  sites: Company["sites"];
  chosen?: string[] | null;
}): ReactNode {
  const { locale, sites, chosen } = props;
  const words = userMessages[locale];
  return (
    <div className="group space-y-2">
      <RadioField
        name="scope"
        label={words.sites}
        options={optionsOf(words.scopes)}
        defaultValue={chosen ? "some" : "all"}
      />
      <div className="ml-2 hidden max-w-xl border-l-4 border-line pl-4 group-has-[[value=some]:checked]:block">
        <CheckboxGroup
          name="siteIds"
          label={words.chosenSites}
          options={sites.map(({ id, name }) => ({ value: id, label: name }))}
          defaultValue={chosen}
        />
      </div>
    </div>
  );
}
