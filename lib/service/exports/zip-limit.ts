/** A month of a large customer's bills, or years of a small one's; a few minutes of rendering at most. */
export const MOST_PDFS = 500;
