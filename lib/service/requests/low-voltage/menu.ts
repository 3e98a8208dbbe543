import { z } from "zod";
import type { ExplanationTable } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { lowVoltageRequestMessages } from "@/lib/i18n/messages/low-voltage-requests";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { requireAhead } from "@/lib/service/requests/kinds/wished-day";
import {
  loadCatalogue,
  menuOn,
  priceOn,
  priceShownOn,
  withId,
  type PricedMenu,
} from "@/lib/supply/low-voltage/catalogue";
import { loadMenuHistory, storeMenu } from "@/lib/supply/low-voltage/change-menu";
import { sizeField, sizeProblems } from "@/lib/supply/low-voltage/contract-fields";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { type Day, later, monthOf } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { menuChangeDate } from "@/lib/terms/low-voltage/changes";
import { exact, sumWhole, type Digits } from "@/lib/terms/money";
import { isSupplied, type ContractFacts } from "../contract-facts";
import { defineKind } from "../kind";
import { requireNear } from "../kinds/wished-day";
import { loadLastYear, repriceUnder, type Repriced } from "./compare-menus";

const words = lowVoltageRequestMessages.text;

interface Choice {
  menu: PricedMenu;
  size: Digits;
}

type Compared = Choice & {
  months: Repriced[];
  /** Its table has no unit for some of those months. */
  lacksUnits: boolean;
  totalYen: number;
};

const isSame = (a: Choice, b: Choice): boolean => a.menu.id === b.menu.id && exact(a.size).eq(b.size);

/** What the contract has on a day, and the menus that it may have instead. */
async function loadChoices(
  { context: { db }, supply }: ContractFacts,
  day: Day,
): Promise<{ held: Choice; offered: PricedMenu[] }> {
  const { menus } = await loadCatalogue(db);
  const history = await loadMenuHistory(db, supply.contract.id);
  const { menuId, size } = known(history.findLast((row) => row.fromDay <= day) ?? history[0]);
  return {
    held: { menu: withId(menus, menuId), size },
    offered: menus.filter((menu) => !menu.isClosed || menu.id === menuId),
  };
}

function chosenAmong(offered: readonly PricedMenu[], { menu: name, size }: { menu: string; size: Digits }): Choice {
  const menu = offered.find((each) => each.name === name);
  if (!menu)
    throw new Refusal(
      lowVoltageMessages.text((t) => t.isClosed(name)),
      "menu",
    );
  refuseIfAny(sizeProblems(menu.sizeUnit, size));
  return { menu, size };
}

function tablesOf(held: Compared, chosen: Compared, others: readonly Compared[], locale: Locale): ExplanationTable[] {
  const [t, names, f] = [lowVoltageRequestMessages[locale], recordMessages[locale], formats[locale]];
  const nameOf = ({ menu, size }: Choice): string =>
    lowVoltageMessages[locale].menuAndSize(menu.name, size, menu.sizeUnit);
  const row = (name: string, { totalYen }: Compared): string[] => [
    name,
    f.yen(totalYen),
    t.signed(totalYen - held.totalYen),
  ];
  const byMenu = {
    caption: t.byMenu(held.months.length),
    head: [menuMessages[locale].menu, commonMessages[locale].total, t.gap],
    rows: [
      row(t.asCurrent(nameOf(held)), held),
      row(t.asChosen(nameOf(chosen)), chosen),
      ...others.map((each) => row(nameOf(each), each)),
    ],
  };
  const byMonth = {
    caption: t.byMonth,
    head: [names.billMonth, names.kwh, t.current, t.chosen, t.gap],
    rows: held.months.map(({ billMonth, kwh, totalYen }, index) => {
      const afterYen = known(chosen.months[index]).totalYen;
      return [f.billMonth(billMonth), f.kwh(kwh), f.yen(totalYen), f.yen(afterYen), t.signed(afterYen - totalYen)];
    }),
  };
  return held.months.length > 0 ? [byMenu, byMonth] : [];
}

/** L8. The menu is kept by name, so that the request still reads as it was sent. */
export const menuKind = defineKind({
  name: "menu",
  title: words((t) => t.menu),
  lead: words((t) => t.menuLead),
  isOffered: (facts, day) => facts.edition.hasMenus && isSupplied(facts, day),
  details: z.object({ menu: field.text(40), size: sizeField, wishedDate: field.optional(field.day) }),
  async fields(facts, locale) {
    const [t, contractWords] = [lowVoltageRequestMessages[locale], lowVoltageMessages[locale]];
    const { held, offered } = await loadChoices(facts, facts.context.today);
    const options = offered.map(({ name, sizeUnit, description }) => ({
      value: name,
      label: contractWords.menuWithUnit(name, sizeUnit),
      hint: description,
    }));
    const rival = offered.find((menu) => menu !== held.menu && menu.sizeUnit === held.menu.sizeUnit);
    return [
      { type: "radio", name: "menu", label: menuMessages[locale].menu, options, defaultValue: rival?.name },
      {
        type: "number",
        name: "size",
        label: contractWords.size,
        hint: contractWords.sizeHint,
        defaultValue: held.size,
      },
      { type: "date", name: "wishedDate", label: t.wishedDate, hint: t.wishedHint, optional: true },
    ];
  },
  describe: ({ menu, size, wishedDate }, locale) => [
    { label: menuMessages[locale].menu, value: menu },
    { label: lowVoltageMessages[locale].size, value: size },
    wishedDate !== undefined && {
      label: lowVoltageRequestMessages[locale].wishedDate,
      value: formats[locale].day(wishedDate),
    },
  ],
  agreement: {
    schema: z.object({ agreedDate: field.optional(field.day) }),
    fields: (_file, _details, locale) => [
      {
        type: "date",
        name: "agreedDate",
        label: lowVoltageRequestMessages[locale].agreedDate,
        hint: lowVoltageRequestMessages[locale].agreedDateHint,
        optional: true,
      },
    ],
  },

  async estimate(facts, { details, noticeDate, agreement }) {
    const { wishedDate = noticeDate } = details;
    requireAhead(facts, { details, noticeDate, agreement }, details.wishedDate, "wishedDate");
    requireNear(facts, agreement?.agreedDate, "agreedDate");
    const effectiveOn =
      agreement?.agreedDate ??
      menuChangeDate(facts.supply.dates, noticeDate, later(wishedDate, facts.firstUnbilledDay));
    const choices = await loadChoices(facts, effectiveOn);
    const inputs = await loadLastYear(facts.context.db, facts.supply.contract.id);
    const rateBook = await loadRateBook(facts.context.db);
    const compare = (choice: Choice): Compared => {
      const menu = menuOn(choice.menu, choice.size, effectiveOn);
      const { adjustmentUnits } = rateBook.ratesFor(
        facts.supply.site.area,
        "low",
        monthOf(effectiveOn),
        menu.unitTable,
      );
      const months = repriceUnder(inputs, menu, adjustmentUnits);
      const lacksUnits = inputs.some(({ billMonth }) => adjustmentUnits?.[billMonth] === undefined);
      return { ...choice, months, lacksUnits, totalYen: sumWhole(months.map((month) => month.totalYen)) };
    };
    const [held, chosen] = [compare(choices.held), compare(chosenAmong(choices.offered, details))];
    const others = choices.offered.flatMap((menu) => {
      const size = [chosen, held].find((each) => each.menu.sizeUnit === menu.sizeUnit)?.size;
      if (!size || !priceOn(menu, effectiveOn) || [held, chosen].some((each) => isSame(each, { menu, size })))
        return [];
      return [compare({ menu, size })];
    });
    const price = priceShownOn(chosen.menu, effectiveOn);
    const gapYen = chosen.totalYen - held.totalYen;
    const hasBills = inputs.length > 0;

    return {
      effectiveOn,
      explain(locale) {
        const [t, menus] = [lowVoltageRequestMessages[locale], menuMessages[locale]];
        const { name, sizeUnit } = chosen.menu;
        return {
          headlines: [
            { label: t.startsOn, value: formats[locale].day(effectiveOn) },
            { label: t.chosen, value: lowVoltageMessages[locale].menuAndSize(name, chosen.size, sizeUnit) },
            hasBills && {
              label: t.difference(inputs.length),
              value: t.signed(gapYen),
              note: t.fromTo(held.totalYen, chosen.totalYen),
              tone: gapYen > 0 ? "warning" : "success",
            },
          ],
          reasons: [agreement?.agreedDate ? t.whyAgreed : t.whyMeteringDay],
          warnings: [
            sizeUnit !== held.menu.sizeUnit && t.unitWarning(held.menu.sizeUnit, sizeUnit),
            price.energy.timeBands && inputs.at(-1)?.kwh !== undefined && t.spreadWarning,
          ],
          tables: [
            ...tablesOf(held, chosen, others, locale),
            { caption: menus.prices, head: [name, menus.bandUnit], rows: menus.priceFacts(sizeUnit, price) },
          ],
          notes: [
            [chosen, ...others].some(({ lacksUnits }) => lacksUnits) && schemeMessages[locale].comparedAtBilled,
            hasBills ? t.comparisonNote : t.noBills,
            t.constructionNote,
          ],
        };
      },
    };
  },

  async check(facts, { details, estimate: { effectiveOn } }) {
    const { firstUnbilledDay, supply } = facts;
    const other = facts.open.find(({ kind }) => kind === "menu");
    if (other) throw new Refusal(words((t) => t.changeIsOpen(other.number)));
    if (effectiveOn < firstUnbilledDay || effectiveOn > (supply.dates.lastSupplyDay ?? effectiveOn)) {
      throw new Refusal(words((t) => t.outsideUnbilled(firstUnbilledDay)));
    }
    const { held, offered } = await loadChoices(facts, effectiveOn);
    if (isSame(held, chosenAmong(offered, details)))
      throw new Refusal(
        words((t) => t.sameMenu),
        "menu",
      );
  },

  async apply({ db }, facts, { details, estimate: { effectiveOn }, number }) {
    const { menu, size } = chosenAmong((await loadChoices(facts, effectiveOn)).offered, details);
    await storeMenu(db, {
      contractId: facts.supply.contract.id,
      fromDay: effectiveOn,
      menuId: menu.id,
      size,
      reason: number,
    });
  },
});
