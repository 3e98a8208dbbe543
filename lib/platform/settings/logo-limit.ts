/** As base64 this still fits in a server action's 1 MB. */
export const MOST_LOGO_KILOBYTES = 500;
