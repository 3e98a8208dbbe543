import type { Database } from "@/db/database";
import { retailer } from "@/db/schema/retailer";

export async function setUpDemoRetailer(db: Database): Promise<void> {
  await db.update(retailer).set({
    name: "みほん電力株式会社",
    postalCode: "100-0000",
    address: "東京都千代田区見本町1-2-3",
    phone: "03-0000-0000",
    email: "billing@example.com",
    registrationNumber: "T7123456789012",
    bankCode: "0999",
    bankName: "みほん銀行",
    bankNameKana: "ﾐﾎﾝ",
    branchCode: "001",
    branchName: "本店営業部",
    branchNameKana: "ﾎﾝﾃﾝ",
    accountNumber: "1234567",
    accountHolderKana: "ﾐﾎﾝﾃﾞﾝﾘﾖｸ(ｶ",
    consignorCode: "1234567890",
    dueRule: "daysAfterIssue",
    dueRuleValue: 30,
    isDemo: true,
  });
}
