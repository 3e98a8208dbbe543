// What was typed into a form, kept in its tab from sending until the server has answered. It outlasts a reload, a
// new sign-in and an upgrade of the portal.

const KEPT_MS = 12 * 3_600_000;
const OWN_OF_EACH_PAGE = ["idempotencyKey", "formOpenedAt"];
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const controlsOf = (form: HTMLFormElement): Control[] =>
  [...form.querySelectorAll<Control>("input, select, textarea")].filter(
    ({ name }) => !name.startsWith("$") && name !== "formAnswers",
  );
const isTyped = ({ type, name }: Control): boolean =>
  !["hidden", "file", "password"].includes(type) && !/password|code$/.test(name);
const isChoice = (control: Control): control is HTMLInputElement => ["checkbox", "radio"].includes(control.type);

/** The page, the form's record and its fields. */
function keyOf(form: HTMLFormElement): string {
  const names = controlsOf(form)
    .filter(({ name }) => !OWN_OF_EACH_PAGE.includes(name))
    .map(({ type, name, value }) => (type === "hidden" && name.endsWith("Id") ? value : name));
  return `unsent:${location.pathname}:${names.join()}`;
}

/** Storage may be full or switched off, and the form must work all the same. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Gives the function that forgets it. */
export function keepUnsent(form: HTMLFormElement): () => void {
  const values = controlsOf(form)
    .filter(isTyped)
    .map((control) => (isChoice(control) ? control.checked : control.value));
  const key = keyOf(form);
  if (values.length > 0)
    withStorage((storage) => storage.setItem(key, JSON.stringify({ values, until: Date.now() + KEPT_MS })));
  return () => withStorage((storage) => storage.removeItem(key));
}

/** Says whether there was anything to put back. */
export function restoreUnsent(form: HTMLFormElement): boolean {
  const key = keyOf(form);
  const kept = withStorage(
    (storage) => JSON.parse(storage.getItem(key) ?? "null") as { values: (string | boolean)[]; until: number } | null,
  );
  withStorage((storage) => storage.removeItem(key));
  if (!kept || kept.until < Date.now()) return false;
  controlsOf(form)
    .filter(isTyped)
    .forEach((control, index) => {
      if (isChoice(control)) control.checked = kept.values[index] === true;
      else control.value = String(kept.values[index] ?? "");
      control.dispatchEvent(new Event("change", { bubbles: true }));
    });
  form.closest("details")?.setAttribute("open", "");
  return true;
}
