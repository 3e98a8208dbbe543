import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { Refusal } from "@/lib/i18n/refusal";
import { LIMITS } from "./limits";

/** Where something is, as the person who opens the file would look for it. */
export interface Place {
  file: string;
  sheet?: string;
  /** From 1: the row in a spreadsheet, the line in XML, the record in a bank file. */
  row?: number;
  /** The column's heading. */
  column?: string;
}

const textAt = (place: Place, text: Text): Text =>
  inEachLocale((locale) => fileMessages[locale].at(place, text[locale]));

export const refusalAt = (place: Place, text: Text): Refusal => new Refusal(textAt(place, text));

/** By the name of an import's option: the values that one file offers for it. */
export type Choices = Record<string, { value: string; label: string }[]>;

/** Collects what is wrong with a file, so that it can be mended in one go, and what is merely worth knowing. */
export class Findings {
  readonly warnings: Text[] = [];
  /** The warnings that a person must tick off before the file is stored. A command only prints them. */
  readonly questions: Text[] = [];
  readonly choices: Choices = {};
  private readonly problems: Text[] = [];

  /** Throws once there are too many to be of use. */
  problem(place: Place, text: Text): void {
    this.problems.push(textAt(place, text));
    if (this.problems.length < LIMITS.problems) return;
    this.problems.push(fileMessages.text((words) => words.tooManyProblems(LIMITS.problems)));
    this.refuseIfAny();
  }

  warn(text: Text, place?: Place): void {
    if (this.warnings.length < LIMITS.problems) this.warnings.push(place ? textAt(place, text) : text);
  }

  question(text: Text, place: Place): void {
    this.warn(text, place);
    if (this.questions.length < LIMITS.problems) this.questions.push(textAt(place, text));
  }

  refuseIfAny(): void {
    if (this.problems.length > 0) throw new Refusal(this.problems.map((text) => ({ text })));
  }
}
