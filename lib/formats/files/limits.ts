const MB = 1024 * 1024;

/** A month for 10,000 sites is 15 million rows and 670 MB as a long CSV, and 1 GB as XML. */
export const LIMITS = {
  fileBytes: 2048 * MB,
  unpackedBytes: 4096 * MB,
  /** Meter XML packs about 30 to 1. Applies to entries larger than `inMemoryBytes`. */
  packingRatio: 400,
  zipEntries: 20_000,
  /** What must be held whole: a workbook inside a zip, a workbook's shared texts. */
  inMemoryBytes: 64 * MB,
  rows: 50_000_000,
  /** Rows of a template and records of a bank file are all held in memory. */
  templateRows: 300_000,
  bankRecords: 150_000,
  bankBytes: 32 * MB,
  columns: 2000,
  /** One row of a CSV file, or one piece of text in XML. */
  rowCharacters: 256 * 1024,
  xmlDepth: 64,
  rowsAboveHeader: 200,
  /** 192 bytes each: three months for 10,000 sites. */
  meterDays: 1_000_000,
  meters: 100_000,
  /** Reading stops here, since more would only repeat the same mistake. */
  problems: 100,
} as const;

export const toMegabytes = (bytes: number): number => Math.round(bytes / MB);
