import { colleagueStory } from "./colleague-story";
import { backOfficeStory } from "./stories/back-office";
import { paperStory } from "./stories/paper";
import { paymentsStory } from "./stories/payments";
import { shopsStory } from "./stories/shops";
import { standbyStory } from "./stories/standby";
import { requestsStory } from "./stories/requests";
import { warningsStory } from "./stories/warnings";
import type { Story } from "./story";
import { termsStory } from "./terms-story";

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
