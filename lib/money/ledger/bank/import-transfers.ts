import { isAnyOf } from "@/db/bulk";
import { customers } from "@/db/schema/customers";
import { readTransfers } from "@/lib/formats/files/zengin/transfers";
import { formats } from "@/lib/i18n/format";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { overDebitMessages } from "@/lib/i18n/messages/over-debits";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import { defineImporter, SHOWN_ROWS } from "@/lib/platform/imports/importer";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { sumWhole } from "@/lib/terms/money";
import { countDebitedPayers } from "./over-debits";
import { planTransfers } from "./plan-transfers";

const words = bankMessages.text;

export const transferImporter = defineImporter({
  kind: "transfers",
  title: words((t) => t.transfersTitle),
  description: words((t) => t.transfersDescription),
  read: (file, { findings }) => readTransfers(file, findings),
  describe: (transfers) => ({
    transfers: transfers.filter((each) => !each.isCancelled).length,
    cancellations: transfers.filter((each) => each.isCancelled).length,
    netYen: sumWhole(transfers.map((each) => (each.isCancelled ? -each.amountYen : each.amountYen))),
  }),
  async plan(context, transfers, { findings }) {
    const { bankCode, branchCode, accountNumber } = await loadRetailer(context.db);
    for (const account of new Set(transfers.map((transfer) => transfer.account))) {
      if (account !== [bankCode, branchCode, accountNumber].join("-"))
        findings.warn(words((t) => t.otherAccount(account)));
    }
    for (const { place, bookedOn, amountYen } of transfers) {
      if (bookedOn > context.today)
        findings.problem(
          place,
          words((t) => t.bookedInFuture(bookedOn)),
        );
      if (amountYen === 0)
        findings.problem(
          place,
          words((t) => t.noAmount),
        );
    }
    const { rows, inOtherKind, store } = await planTransfers(context, transfers);
    if (inOtherKind > 0) findings.warn(zenginMessages.text((t) => t.inOtherKind(inOtherKind)));
    const waiting = rows.filter((row) => row.state === "waiting");
    const shown = [...waiting, ...rows.filter((row) => row.state !== "waiting")].slice(0, SHOWN_ROWS);
    const payers = await context.db
      .select({ id: customers.id, name: customers.name })
      .from(customers)
      .where(
        isAnyOf(
          customers.id,
          shown.flatMap((row) => row.customerId ?? []),
        ),
      );
    const debited = await countDebitedPayers(
      context.db,
      rows.flatMap((row) => (row.state !== "waiting" && !row.isCancellation && row.customerId) || []),
    );
    return {
      counts: { added: rows.length, changed: 0, unchanged: transfers.length - rows.length },
      store,
      summary(locale) {
        const [t, common, format] = [bankMessages[locale], commonMessages[locale], formats[locale]];
        const table = {
          title: t.transfers,
          columns: [
            { heading: t.payerName },
            { heading: paymentMessages[locale].paidOn },
            { heading: common.amount, isFigure: true },
            { heading: common.customer },
            { heading: t.outcome },
          ],
          rows: shown.map((row) => [
            row.payerName,
            format.day(row.paidOn),
            format.yen(row.isCancellation ? -row.amountYen : row.amountYen),
            payers.find((payer) => payer.id === row.customerId)?.name ?? "",
            row.doubt ? t.doubts[row.doubt] : t.transferStates[row.state],
          ]),
          totalRows: rows.length,
        };
        return {
          unit: t.transfers,
          tables: rows.length > 0 ? [table] : [],
          cautions: [
            ...(waiting.length > 0 ? [{ text: t.willWait(waiting.length) }] : []),
            ...(debited > 0 ? [{ text: overDebitMessages[locale].inFile(debited) }] : []),
          ],
          next: { href: "/staff/payments", label: t.toPayments },
        };
      },
    };
  },
});
