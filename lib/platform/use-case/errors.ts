/** No such record, or one that belongs to another customer: the two must look the same. */
export class NotFound extends Error {
  override readonly name = "NotFound";
}

/** The actor's role does not allow this. */
export class Forbidden extends Error {
  override readonly name = "Forbidden";
}

/** Too much of this work is waiting already. The same request will do in a moment. */
export class Busy extends Error {
  override readonly name = "Busy";
}

// By name, since the web bundle can hold several copies of a class.
export const isNotFound = (error: unknown): error is NotFound => error instanceof Error && error.name === "NotFound";
export const isForbidden = (error: unknown): error is Forbidden => error instanceof Error && error.name === "Forbidden";

export const isBusy = (error: unknown): error is Busy => error instanceof Error && error.name === "Busy";

export function firstOrNotFound<Row>(rows: readonly Row[]): Row {
  const [row] = rows;
  if (row === undefined) throw new NotFound("No such record");
  return row;
}
