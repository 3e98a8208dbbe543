import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { differenceMessages } from "@/lib/i18n/messages/differences";
import type { Month } from "@/lib/terms/calendar";
import { isPerKwh, largestCause, type Cause, type Difference, type Part } from "@/lib/terms/insight/difference";
import type { Digits } from "@/lib/terms/money";

/** The figure behind a part, as "before → after". */
export function describeChange({ cause, change }: Part, locale: Locale): string | undefined {
  const [words, f] = [differenceMessages[locale], formats[locale]];
  const formatOf: Partial<Record<Cause, (figure: Digits) => string>> = {
    use: f.kwh,
    days: words.days,
    contractPower: f.kw,
    powerFactor: (percent) => `${percent}%`,
  };
  const format = formatOf[cause] ?? (isPerKwh(cause) ? words.perKwh : f.yen);
  return change?.map((figure) => format(figure)).join(" → ");
}

/** How much the charges moved and the largest cause, and then what installments made of that. */
export function summarizeDifference(difference: Difference, earlierMonth: Month, locale: Locale): string {
  const words = differenceMessages[locale];
  const { chargesYen, timingYen, totalYen } = difference;
  const part = largestCause(difference);
  const largest = part && {
    name: words.causes[part.cause].inSentence,
    change: describeChange(part, locale),
    yen: part.yen,
  };
  const isTimed = timingYen !== 0;
  const charges =
    chargesYen === 0 ? words.same(earlierMonth, isTimed) : words.moved(earlierMonth, chargesYen, isTimed, largest);
  return isTimed ? charges + words.timing(timingYen, totalYen) : charges;
}
