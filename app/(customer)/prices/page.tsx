import { UnitPriceTable } from "@/components/rates/unit-price-table";
import { UnitWorking } from "@/components/rates/unit-working";
import { EmptyState, FilterForm, Link, Note, PageHeader, Section, SelectField } from "@/components/ui";
import { classKey, readOwnUnitPrices } from "@/lib/rates/read-unit-prices";
import { customerPage, withQuery } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { rateFigureMessages } from "@/messages/rate-figures";
import { rateMessages } from "@/messages/rates";

export default customerPage(async ({ context, locale, format, query }) => {
  const words = rateMessages[locale];
  const { classes, rows, chosen } = await readOwnUnitPrices(context, query);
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
            description={chosen.voltage === "low" ? words.lowVoltageNote : words.publishedNote}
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
            <UnitWorking lines={chosen.lines} name={format.billMonth(chosen.billMonth)} locale={locale} />
          </Section>
        </>
      ) : (
        <EmptyState title={words.nothingPublished} />
      )}
    </>
  );
});
