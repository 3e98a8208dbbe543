import type { Story } from "./story";

export const STORIES: readonly Story[] = [];
