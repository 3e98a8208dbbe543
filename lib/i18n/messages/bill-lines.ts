import { defineMessages } from "@/lib/i18n/define-messages";

/** The table of a bill's lines, on the page and in the PDF. */
export const billLineMessages = defineMessages((say) => ({
  item: say("項目", "Item"),
  quantity: say("数量", "Quantity"),
  unitPrice: say("単価", "Unit price"),
  amount: say("金額", "Amount"),
  formula: say("計算式", "Formula"),
  article: say("根拠", "Basis"),
  subtotal: (section: string) => say(`${section} 計`, `${section}, subtotal`),
  roundedDown: say("1円未満切捨て", "rounded down to the yen"),
  total: say("合計額（税込）", "Total, with tax"),
  taxedAt: (percent: string) => say(`${percent}%対象（税込）`, `Taxed at ${percent}%, with tax`),
  taxWithin: (percent: string) => say(`うち消費税等（${percent}%）`, `of which tax at ${percent}%`),
  amountDue: say("ご請求額", "Amount due"),
  howTotalsAddUp: say("合計額と消費税の計算", "How the total and the tax add up"),
}));
