import { backOfficeStory } from "./stories/back-office";
import { colleagueStory } from "./stories/colleague";
import { paperStory } from "./stories/paper";
import { paymentsStory } from "./stories/payments";
import { requestsStory } from "./stories/requests";
import { shopsStory } from "./stories/shops";
import { standbyStory } from "./stories/standby";
import { termsStory } from "./stories/terms";
import { warningsStory } from "./stories/warnings";
import type { Story } from "./story";

export const STORIES: readonly Story[] = [
  standbyStory,
  shopsStory,
  paperStory,
  colleagueStory,
  termsStory,
  requestsStory,
  paymentsStory,
  backOfficeStory,
  warningsStory,
];
