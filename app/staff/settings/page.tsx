import Image from "next/image";
import { staffPage } from "@/components/layout/pages";
import {
  ActionButton,
  ActionForm,
  Alert,
  CheckboxField,
  Columns,
  FieldRow,
  NumberField,
  optionsOf,
  PageHeader,
  RadioField,
  Section,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { settingsMessages } from "@/lib/i18n/messages/settings";
import { loadBrand } from "@/lib/platform/settings/load-brand";
import { viewSettings } from "@/lib/supply/retailer/save-settings";
import {
  removeLogoAction,
  saveBankAccountAction,
  saveLogoAction,
  savePaymentTermsAction,
  saveRateTimingAction,
  saveRetailerDetailsAction,
} from "./actions";
import { LogoField } from "./logo-field";

export default staffPage(async ({ context, locale }) => {
  const [words, { save }] = [settingsMessages[locale], commonMessages[locale]];
  const { settings, dayOneBills } = await viewSettings(context);
  const { logoVersion } = await loadBrand(context.db);
  const bound = (name: keyof typeof words.fields): { name: string; label: string; defaultValue: string } => ({
    name,
    label: words.fields[name],
    defaultValue: settings[name],
  });
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.settings} description={words.lead} />
      <Section id="details" title={words.details} description={words.detailsLead}>
        <ActionForm action={saveRetailerDetailsAction} submit={save}>
          <FieldRow>
            <TextField {...bound("name")} />
            <TextField {...bound("registrationNumber")} hint={words.registrationHint} width="medium" />
          </FieldRow>
          <FieldRow>
            <TextField {...bound("postalCode")} width="short" inputMode="numeric" />
            <TextField {...bound("address")} />
          </FieldRow>
          <FieldRow>
            <TextField {...bound("phone")} type="tel" width="medium" />
            <TextField {...bound("email")} type="email" />
          </FieldRow>
        </ActionForm>
      </Section>
      <Section id="bank" title={words.bank} description={words.bankLead}>
        <ActionForm action={saveBankAccountAction} submit={save}>
          <FieldRow>
            <TextField {...bound("bankCode")} width="short" inputMode="numeric" />
            <TextField {...bound("bankName")} width="medium" />
            <TextField {...bound("bankNameKana")} width="medium" optional />
          </FieldRow>
          <FieldRow>
            <TextField {...bound("branchCode")} width="short" inputMode="numeric" />
            <TextField {...bound("branchName")} width="medium" />
            <TextField {...bound("branchNameKana")} width="medium" optional />
          </FieldRow>
          <RadioField {...bound("accountType")} options={optionsOf(words.accountTypes)} inline />
          <FieldRow>
            <TextField {...bound("accountNumber")} width="short" inputMode="numeric" />
            <TextField {...bound("accountHolderKana")} />
          </FieldRow>
          <TextField
            {...bound("consignorCode")}
            hint={words.consignorHint}
            width="medium"
            inputMode="numeric"
            optional
          />
        </ActionForm>
      </Section>
      <Columns>
        <Section id="terms" title={words.terms} description={words.termsLead}>
          <ActionForm action={savePaymentTermsAction} submit={save}>
            <RadioField
              name="dueRule"
              label={words.dueRule}
              options={optionsOf(words.dueRules)}
              defaultValue={settings.dueRule}
            />
            <NumberField
              name="dueRuleValue"
              label={words.dueRuleValue}
              hint={words.dueRuleHint}
              width="short"
              defaultValue={settings.dueRuleValue}
            />
          </ActionForm>
        </Section>
        <Section id="timing" title={words.timing} description={words.timingLead}>
          <ActionForm action={saveRateTimingAction} submit={save}>
            <RadioField
              name="delaysRatesForDayOne"
              label={words.timingField}
              options={optionsOf(words.timings)}
              defaultValue={settings.delaysRatesForDayOne ? "yes" : "no"}
            />
            {dayOneBills > 0 && (
              <>
                <Alert tone="warning">{words.timingInUse(dayOneBills)}</Alert>
                <CheckboxField name="isMeant" label={words.timingMeant} />
              </>
            )}
          </ActionForm>
        </Section>
      </Columns>
      <Section
        id="logo"
        title={words.logo}
        description={words.logoLead}
        actions={
          logoVersion && (
            <ActionButton small action={removeLogoAction}>
              {words.removeLogo}
            </ActionButton>
          )
        }
      >
        {logoVersion && (
          <Image
            unoptimized
            src={`/logo?v=${logoVersion}`}
            alt={words.currentLogo}
            width={240}
            height={64}
            className="h-16 w-60 object-contain object-left"
          />
        )}
        <ActionForm action={saveLogoAction} submit={words.upload}>
          <LogoField />
        </ActionForm>
      </Section>
    </>
  );
}, "administrator");
