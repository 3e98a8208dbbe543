import { randomUUID } from "node:crypto";
import { and, gt, isNull } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import { depositRequests } from "@/db/schema/payments";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { openingMessages } from "@/lib/i18n/messages/opening";
import { defineImporter } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { findListed } from "@/lib/supply/contracts/find-listed";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { editionOn } from "@/lib/terms/editions";
import { postEntries } from "../post-entries";
import { contractColumn, summarize } from "./contract-column";

const words = openingMessages.text;

const template = {
  contractNumber: contractColumn,
  heldYen: { heading: depositMessages.text((t) => t.held), field: field.yen(), as: "number", example: "3,000,000" },
  receivedOn: {
    heading: depositMessages.text((t) => t.receivedOn),
    field: field.day,
    as: "day",
    example: "2024-10-01",
  },
} satisfies Template;

export const depositImporter = defineImporter({
  kind: "deposits",
  title: words((t) => t.depositsTitle),
  description: words((t) => t.depositsDescription),
  role: "approver",
  template,
  read: (file, { findings }) => readTemplate(file, template, findings, (row) => row.contractNumber),
  async plan({ db, today }, read, { findings }) {
    const { placed: rows } = await findListed(db, read, findings);
    const movedIn = await loadByContract(
      db,
      depositRequests,
      rows.map((row) => row.supply),
      {
        where: and(isNull(depositRequests.expectedMonthlyYen), gt(depositRequests.receivedYen, 0)),
      },
    );
    const added = rows.flatMap(({ values: { heldYen: yen, receivedOn: day }, supply, placeOf }) => {
      const [before] = movedIn(supply);
      if (before && before.askedYen !== yen)
        findings.problem(
          placeOf("heldYen"),
          words((t) => t.alreadyMovedIn),
        );
      if (day > today)
        findings.problem(
          placeOf("receivedOn"),
          words((t) => t.inFuture),
        );
      if (!editionOn(supply.contract.terms, today).takesDeposit) {
        findings.problem(
          placeOf("contractNumber"),
          depositMessages.text((t) => t.notUnderTheseTerms),
        );
      }
      return before ? [] : [{ id: randomUUID(), supply, yen, day, contractId: supply.contract.id }];
    });
    return {
      counts: { added: added.length, changed: 0, unchanged: rows.length - added.length },
      summary: (locale) => summarize(locale, depositMessages[locale].deposit, added),
      async store() {
        await insertMany(
          db,
          depositRequests,
          added.map(({ id, contractId, day, yen }) => ({
            id,
            contractId,
            askedOn: day,
            dueOn: day,
            askedYen: yen,
            receivedYen: yen,
          })),
        );
        await postEntries(
          db,
          added.map(({ id: sourceId, contractId, supply, day, yen: amountYen }) => {
            const customerId = supply.customer.id;
            return {
              day,
              event: "opening",
              debit: "opening",
              credit: "deposit",
              amountYen,
              customerId,
              contractId,
              sourceId,
            };
          }),
        );
      },
    };
  },
});
