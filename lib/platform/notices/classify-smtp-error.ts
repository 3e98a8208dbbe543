/**
 * - `rejected`: the address or the text is at fault, and the server will never take this mail.
 * - `unanswered`: it was given the whole mail and said nothing, so it may have delivered it.
 * - `deferred`: it may take this one later, and may take others now.
 * - `refused`: it turned the mail down for a reason of ours or its own, such as a quota or a rule on relaying.
 * - `unavailable`: it takes no mail at present, as when it is down or refuses our password or sender.
 */
export type SmtpFault = "rejected" | "unanswered" | "deferred" | "refused" | "unavailable";

/** RFC 3463: no such mailbox or domain, a mailbox that is closed or full, a text too large or unreadable. */
const OWN_FAULT = /^5\.(1\.([0-46]|10)|2\.[1-3]|3\.4|6\.\d+)$/;
/** For a server that gives no such code. */
const NOT_OWN_FAULT = /relay|quota|limit|exceed|too many|rate\b|auth|denied|block|polic|spam|verif|suspend/i;
const CLOSING = 421;

export function classifySmtpError(error: unknown, { isHandedOver }: { isHandedOver: boolean }): SmtpFault {
  const {
    command,
    responseCode,
    response = "",
  } = error as { command?: string; responseCode?: number; response?: string };
  if (!responseCode) return isHandedOver ? "unanswered" : "unavailable";
  if (responseCode === CLOSING || (command !== "RCPT TO" && command !== "DATA")) return "unavailable";
  if (responseCode < 500) return "deferred";
  // An address that the answer repeats may have any word in it.
  const words = response.replace(/\S+@\S+/g, "");
  const status = /^\d{3}[ -]#?(5\.\d+\.\d+)/.exec(words)?.[1];
  const isOwnFault = status
    ? OWN_FAULT.test(status)
    : command === "RCPT TO" && [501, 550, 551, 552, 553].includes(responseCode) && !NOT_OWN_FAULT.test(words);
  return isOwnFault && !/sender/i.test(words) ? "rejected" : "refused";
}
