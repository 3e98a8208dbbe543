import { UnitTableField } from "@/app/staff/menus/price-fields";
import { staffPage } from "@/components/layout/pages";
import { PriceList } from "@/components/low-voltage/price-list";
import {
  ActionButton,
  ActionForm,
  Badge,
  CheckboxField,
  DateField,
  Disclosure,
  Note,
  NumberField,
  PageHeader,
  Section,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { isStaff } from "@/lib/platform/use-case/guards";
import { priceOn, priceShownOn, withId } from "@/lib/supply/low-voltage/catalogue";
import { energyFields } from "@/lib/supply/low-voltage/price-fields";
import { canWithdrawPrices } from "@/lib/supply/low-voltage/revise-prices";
import { viewMenus } from "@/lib/supply/low-voltage/view-menus";
import { listTableNames } from "@/lib/supply/rates/unit-tables";
import { editMenuAction, reviseMenuPricesAction, withdrawMenuPricesAction } from "../actions";
import { OpenBadge } from "../catalogue-sections";
import { EnergyFields } from "../price-fields";

const TONES = { past: "neutral", current: "success", ahead: "info" } as const;

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [menuMessages[locale], commonMessages[locale]];
  const { today } = context;
  const view = await viewMenus(context);
  const menu = withId(view.menus, params.id);
  const isApprover = isStaff(context, "approver");
  const shown = priceShownOn(menu, today);
  const scheme = shown.energy.tiers ? "tiers" : "timeBands";
  const hidden = { menuId: menu.id };
  return (
    <>
      <PageHeader
        title={menu.name}
        description={menu.description}
        badge={<OpenBadge isClosed={menu.isClosed} locale={locale} />}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.menus, href: "/staff/menus" }]}
      />
      <Section title={words.prices}>
        {menu.prices.toReversed().map((price) => {
          const { fromDay, reason } = price;
          const state = fromDay > today ? "ahead" : price === priceOn(menu, today) ? "current" : "past";
          return (
            <Disclosure
              key={fromDay}
              open={state !== "past"}
              summary={words.pricesFrom(fromDay)}
              aside={<Badge tone={TONES[state]}>{words.priceStates[state]}</Badge>}
            >
              {reason && <Note>{reason}</Note>}
              <PriceList sizeUnit={menu.sizeUnit} price={price} locale={locale} />
              {isApprover && canWithdrawPrices(menu, fromDay, today) && (
                <ActionButton
                  small
                  action={withdrawMenuPricesAction}
                  hidden={{ ...hidden, fromDay }}
                  confirm={words.withdrawQuestion}
                >
                  {words.withdraw}
                </ActionButton>
              )}
            </Disclosure>
          );
        })}
        {!isApprover && <Note>{words.approversOnly}</Note>}
      </Section>
      {isApprover && (
        <>
          <Section title={words.revise} description={words.reviseLead}>
            <ActionForm
              action={reviseMenuPricesAction}
              submit={words.announce}
              hidden={{ ...hidden, scheme }}
              confirm={words.announceQuestion(view.contractsOn(menu.id))}
            >
              <DateField name="fromDay" label={words.fromDay} />
              <NumberField
                name="basicUnit"
                label={words.basicUnit}
                hint={words.sizeUnits[menu.sizeUnit]}
                unit={words.yen}
                defaultValue={shown.basicUnit}
              />
              <EnergyFields scheme={scheme} values={energyFields(shown.energy)} locale={locale} />
              <UnitTableField names={await listTableNames(context)} value={shown.unitTable} locale={locale} />
              <TextField name="reason" label={common.reason} hint={words.reasonHint} width="full" />
            </ActionForm>
          </Section>
          <Section title={words.about}>
            <ActionForm action={editMenuAction} submit={common.save} variant="secondary" hidden={hidden}>
              <TextField name="name" label={words.name} defaultValue={menu.name} />
              <TextField
                name="description"
                label={words.description}
                width="full"
                optional
                defaultValue={menu.description}
              />
              <CheckboxField
                name="isClosed"
                label={words.isClosed}
                hint={words.closedHint}
                defaultChecked={menu.isClosed}
              />
            </ActionForm>
          </Section>
        </>
      )}
    </>
  );
});
