import { colleagueStory } from "./colleague-story";
import type { Story } from "./story";
import { termsStory } from "./terms-story";

export const STORIES: readonly Story[] = [colleagueStory, termsStory];
