// The demo's companies and sites. All are invented.
import type { PaymentMethod } from "@/db/schema/contracts";
import type { AdjustmentValues } from "@/lib/supply/contracts/adjustment-fields";
import type { Area } from "@/lib/terms/areas";
import type { BandScheme } from "@/lib/terms/high-voltage/contract";
import type { Load } from "./load-shapes";

export const COMPANIES = {
  foods: {
    number: "C1001",
    name: "見本フーズ株式会社",
    nameKana: "ミホンフーズ（カ",
    postalCode: "108-0000",
    address: "東京都港区見本浜2-4-6 見本フーズビル",
    attention: "経理部",
    // Invented. The third company has none, to show what it is then told.
    corporateNumber: "6999900001001",
    payerCode: "1001000001",
  },
  machines: {
    number: "C1002",
    name: "例題精機株式会社",
    nameKana: "レイダイセイキ（カ",
    postalCode: "930-0000",
    address: "富山県富山市例題町1-8",
    attention: "総務課",
    corporateNumber: "5999900001002",
  },
  care: {
    number: "C1003",
    name: "学校法人ひながた学園",
    nameKana: "ガク）ヒナガタガクエン",
    postalCode: "760-0000",
    address: "香川県高松市雛形台3-1",
    attention: "法人事務局",
  },
};
export type CompanyKey = keyof typeof COMPANIES;

export interface DemoSite {
  company: CompanyKey;
  name: string;
  address: string;
  area: Area;
  load: Load;
  meteringDay: number;
  bands: BandScheme;
  paymentMethod: PaymentMethod;
  /** Negotiated; without it the contract is sized by actual demand. */
  contractKw?: number;
  isExtraHigh?: boolean;
  lossCorrection?: boolean;
  /** Months since the supply started, where that is within the demo's history. */
  monthsSupplied?: number;
  /** As the contracts file gives it. */
  adjustment?: AdjustmentValues;
}

type Terms = Omit<DemoSite, "company" | "name" | "address" | "area" | "load" | "meteringDay" | "paymentMethod">;

const site = (
  company: CompanyKey,
  [name, address, area]: [string, string, Area],
  [shape, peakKw]: [Load["shape"], number],
  terms: Terms & Partial<Pick<DemoSite, "meteringDay" | "paymentMethod">>,
): DemoSite => ({
  company,
  name,
  address,
  area,
  load: { shape, peakKw },
  meteringDay: 1,
  paymentMethod: "transfer",
  ...terms,
});

export const DEMO_TABLE = "中部エリア標準";

export const SITES = {
  headOffice: site("foods", ["本社ビル", "東京都港区見本浜2-4-6", "tokyo"], ["office", 260], {
    bands: "seasonal",
    paymentMethod: "debit",
  }),
  /** Its contract power is well above its demand. */
  mainFactory: site("foods", ["川越工場", "埼玉県川越市見本原120", "tokyo"], ["factory", 760], {
    bands: "peak",
    contractKw: 900,
  }),
  newFactory: site("foods", ["つくば新工場", "茨城県つくば市見本が丘5-2", "tokyo"], ["factory", 600], {
    bands: "heavy",
    contractKw: 680,
    monthsSupplied: 5,
  }),
  largePlant: site("foods", ["四日市コンビナート工場", "三重県四日市市見本港1", "chubu"], ["plant", 2500], {
    bands: "heavy",
    contractKw: 2600,
    isExtraHigh: true,
  }),
  coldStore: site("foods", ["小牧冷蔵センター", "愛知県小牧市見本新田88", "chubu"], ["coldStore", 380], {
    bands: "heavy",
    meteringDay: 15,
  }),
  store: site("foods", ["見本マルシェ 吹田店", "大阪府吹田市見本町7-7", "kansai"], ["store", 190], {
    bands: "holiday",
    paymentMethod: "debit",
  }),
  /** Passes its contract power in high summer. */
  southPlant: site("foods", ["鳥栖工場", "佐賀県鳥栖市見本野300", "kyushu"], ["plant", 690], {
    bands: "seasonal",
    contractKw: 660,
  }),
  northDepot: site("foods", ["石狩物流センター", "北海道石狩市見本埠頭2", "hokkaido"], ["coldStore", 150], {
    bands: "flat",
    lossCorrection: true,
  }),
  machineWorks: site("machines", ["富山本社工場", "富山県富山市例題町1-8", "hokuriku"], ["factory", 1150], {
    bands: "peak",
    contractKw: 1200,
  }),
  partsWorks: site("machines", ["福山部品工場", "広島県福山市例題沖44", "chugoku"], ["factory", 420], {
    bands: "holiday",
    meteringDay: 20,
    paymentMethod: "debit",
  }),
  laboratory: site("machines", ["仙台研究所", "宮城県仙台市例題の杜9", "tohoku"], ["office", 170], {
    bands: "seasonal",
  }),
  school: site("care", ["ひながた高等学校", "香川県高松市雛形台3-1", "shikoku"], ["school", 210], { bands: "flat" }),
  hospital: site("care", ["附属病院", "香川県高松市雛形台3-5", "shikoku"], ["hospital", 560], {
    bands: "peak",
    contractKw: 600,
    paymentMethod: "debit",
  }),
  lodge: site("care", ["淡路セミナーハウス", "兵庫県淡路市雛形浦12", "kansai"], ["hotel", 120], {
    bands: "seasonal",
    meteringDay: 8,
  }),
  dispatchCentre: site("foods", ["川崎配送センター", "神奈川県川崎市見本島3", "tokyo"], ["store", 220], {
    bands: "flat",
    adjustment: { adjustmentScheme: "spot", lossPercent: "3.7", priceCap: "35" },
  }),
  bakery: site("foods", ["浜松ベーカリー工場", "静岡県浜松市見本台14", "chubu"], ["factory", 240], {
    bands: "seasonal",
    adjustment: { adjustmentScheme: "table", unitTable: DEMO_TABLE },
  }),
} satisfies Record<string, DemoSite>;
export type SiteKey = keyof typeof SITES;
