import { UnitTableField } from "@/app/staff/menus/price-fields";
import { staffPage } from "@/components/layout/pages";
import {
  ActionForm,
  DateField,
  NumberField,
  optionsOf,
  PageHeader,
  RadioField,
  Section,
  Subheading,
  Tabs,
  TextField,
} from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { SCHEMES } from "@/lib/supply/low-voltage/price-fields";
import { listTableNames } from "@/lib/supply/rates/unit-tables";
import { createMenuAction } from "../actions";
import { EnergyFields } from "../price-fields";

export default staffPage(async ({ context, locale, query }) => {
  const words = menuMessages[locale];
  const scheme = SCHEMES.find((each) => each === query.scheme) ?? "tiers";
  return (
    <>
      <PageHeader
        title={words.addMenu}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.menus, href: "/staff/menus" }]}
      />
      <Tabs
        label={words.scheme}
        tabs={SCHEMES.map((each) => ({
          label: words.schemes[each],
          href: `/staff/menus/new?scheme=${each}`,
          current: each === scheme,
        }))}
      />
      <Section title={words.about}>
        <ActionForm action={createMenuAction} submit={words.createMenu} hidden={{ scheme }}>
          <TextField name="name" label={words.name} />
          <TextField name="description" label={words.description} width="full" optional />
          <RadioField name="sizeUnit" label={words.sizeUnit} inline options={optionsOf(words.sizeUnits)} />
          <Subheading>{words.prices}</Subheading>
          <DateField name="fromDay" label={words.fromDay} hint={words.firstDayHint} defaultValue={context.today} />
          <NumberField name="basicUnit" label={words.basicUnit} unit={words.yen} />
          <EnergyFields scheme={scheme} locale={locale} />
          <UnitTableField names={await listTableNames(context)} locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
}, "approver");
