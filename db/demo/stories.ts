import { colleagueStory } from "./colleague-story";
import { standbyStory } from "./stories/standby";
import type { Story } from "./story";
import { termsStory } from "./terms-story";

export const STORIES: readonly Story[] = [standbyStory, colleagueStory, termsStory];
