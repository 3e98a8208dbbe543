/** The proxy passes the requested path and query to pages in this header. */
export const PATH_HEADER = "x-denki-path";
export const LOCALE_COOKIE = "locale";
/** Carries a form's success message to the page that follows. */
export const FLASH_COOKIE = "flash";
