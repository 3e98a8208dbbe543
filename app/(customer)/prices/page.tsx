import { customerPage } from "@/components/layout/pages";
import { UnitPriceTable } from "@/components/rates/unit-price-table";
import { UnitWorking } from "@/components/rates/unit-working";
import { EmptyState, FilterForm, Link, Note, PageHeader, Section, SelectField } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { classKey, viewOwnUnitPrices } from "@/lib/supply/rates/view-unit-prices";
import { firstDayOf } from "@/lib/terms/calendar";
import { termsFor } from "@/lib/terms/editions";
import { withQuery } from "@/lib/web";

export default customerPage(async ({ context, locale, format, query }) => {
  const words = rateMessages[locale];
  const { classes, rows, chosen } = await viewOwnUnitPrices(context, query);
  return (
    <>
      <PageHeader title={layoutMessages[locale].customerLinks.prices} description={words.publishedLead} />
      {classes.length > 1 && (
        <FilterForm submit={words.show}>
          <SelectField
            name="class"
            label={words.priceClass}
            options={classes.map((each) => ({ value: classKey(each), label: words.className(each) }))}
          />
        </FilterForm>
      )}
      {chosen ? (
        <>
          <Section
            title={words.className(chosen)}
            description={
              chosen.adjustment?.scheme === "spot"
                ? schemeMessages[locale].spotApart
                : chosen.voltage === "low" || chosen.adjustment
                  ? words.lowVoltageNote
                  : words.publishedNote
            }
          >
            <UnitPriceTable
              caption={words.className(chosen)}
              rows={rows}
              first={{
                header: rateFigureMessages[locale].fields.billMonth,
                nowrap: true,
                cell: (row) => (
                  <Link href={`${withQuery("/prices", { class: classKey(row), month: row.billMonth })}#working`}>
                    {format.billMonth(row.billMonth)}
                  </Link>
                ),
              }}
              awaiting={() => <Note>{words.notYet}</Note>}
              locale={locale}
            />
          </Section>
          <Section id="working" title={words.workingOf(chosen.billMonth)} description={words.className(chosen)}>
            <UnitWorking
              cites={{ terms: termsFor(chosen.voltage), day: firstDayOf(chosen.billMonth) }}
              lines={chosen.lines}
              name={format.billMonth(chosen.billMonth)}
              locale={locale}
            />
          </Section>
        </>
      ) : (
        <EmptyState title={words.nothingPublished} />
      )}
    </>
  );
});
