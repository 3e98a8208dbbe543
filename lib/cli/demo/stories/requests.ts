import { randomUUID } from "node:crypto";
import type { Context } from "@/lib/platform/use-case/context";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { announceRenewals } from "@/lib/service/contracts/announce-renewals";
import { decideRequest } from "@/lib/service/requests/decide-request";
import { answerRequest, withdrawRequest } from "@/lib/service/requests/follow-up-request";
import { submitRequest } from "@/lib/service/requests/submit-request";
import { announceRevision } from "@/lib/service/revisions/announce-revision";
import { addDays, addMonths, dayInMonth, firstDayOf, monthOf, type Day } from "@/lib/terms/calendar";
import { nonRenewalTerm } from "@/lib/terms/high-voltage/term";
import type { DemoActors } from "../accounts";
import type { SiteKey } from "../cast";
import type { Demo, Scene, Story } from "../story";

type Step = [
  daysLater: number,
  by: keyof DemoActors,
  act: (context: Context, input: RawInput) => Promise<unknown>,
  input?: RawInput,
];

/** One request from its sending on. */
function follow(
  demo: Demo,
  [day, sender, site]: [Day, keyof DemoActors, SiteKey],
  form: RawInput,
  steps: Step[] = [],
): Scene[] {
  let requestId = "";
  const contractId = demo.supplies[site].contract.id;
  const send = async (): Promise<void> => {
    requestId = (await submitRequest(demo.on(day, sender), { ...form, contractId, idempotencyKey: randomUUID() })).id;
  };
  return [
    { day, play: send },
    ...steps.map(([daysLater, by, act, input]): Scene => {
      const on = addDays(day, daysLater);
      return { day: on, play: () => act(demo.on(on, by), { ...input, requestId, idempotencyKey: randomUUID() }) };
    }),
  ];
}

const approve = (more: RawInput = {}): Step => [4, "staff", decideRequest, { decision: "approved", ...more }];

function closedRequests(demo: Demo): Scene[] {
  const monthsAgo = (count: number): Day => dayInMonth(addMonths(monthOf(demo.today), -count), 10);
  const termEnd = nonRenewalTerm(demo.supplies.northDepot.dates.supplyStart, monthsAgo(1)).lastDay;
  return [
    ...follow(
      demo,
      [monthsAgo(21), "customer", "coldStore"],
      { kind: "certificate", percent: "80", reference: "見本-0001234" },
      [approve()],
    ),
    ...follow(
      demo,
      [monthsAgo(13), "other", "machineWorks"],
      { kind: "power", newKw: 1350, note: "新ラインの試運転のため。" },
      [approve()],
    ),
    ...follow(
      demo,
      [monthsAgo(7), "other", "machineWorks"],
      { kind: "power", newKw: 1250, note: "新ラインの規模を見直しました。" },
      [
        [
          1,
          "staff",
          decideRequest,
          {
            decision: "asked",
            message: "増設から1年未満の減少のため、精算金がかかります。このまま進めてよろしいでしょうか。",
          },
        ],
        [2, "other", answerRequest, { answer: "精算金は承知しています。進めてください。" }],
        approve({ agreesToYoung: true, message: "設備計画の見直しを確認しました。" }),
      ],
    ),
    ...follow(demo, [monthsAgo(9), "customer", "mainFactory"], { kind: "power", newKw: 700 }, [
      [3, "customer", withdrawRequest],
    ]),
    ...follow(demo, [monthsAgo(2), "customer", "newFactory"], { kind: "power", newKw: 550 }, [
      [
        5,
        "staff",
        decideRequest,
        {
          decision: "rejected",
          message: "供給開始から1年未満で、需要もまだ安定していないため、今回は見送らせてください。",
        },
      ],
    ]),
    ...follow(
      demo,
      [monthsAgo(1), "customer", "northDepot"],
      { kind: "non-renewal", termEnd, note: "賃貸借契約の満了にあわせます。" },
      [approve()],
    ),
  ];
}

function openRequests(demo: Demo): Scene[] {
  const daysAgo = (count: number): Day => addDays(demo.today, -count);
  const closure = { kind: "cancel", reason: "closure", note: "入居している商業施設の建替えにともない、閉店します。" };
  return [
    ...follow(demo, [daysAgo(8), "customer", "store"], closure, [
      [
        2,
        "staff",
        decideRequest,
        { decision: "asked", message: "費用の免除を検討します。施設から通知された退去の期日を教えてください。" },
      ],
    ]),
    ...follow(demo, [daysAgo(3), "customer", "southPlant"], {
      kind: "power",
      newKw: 720,
      note: "夏の契約超過を避けるため。",
    }),
    ...follow(demo, [daysAgo(10), "admin", "lodge"], {
      kind: "cancel",
      reason: "switch",
      channel: "occto",
      noticeDate: daysAgo(11),
    }),
  ];
}

function revision(demo: Demo): Scene {
  const day = addDays(demo.today, -2);
  const input = {
    startsOn: firstDayOf(addMonths(monthOf(demo.today), 3)),
    numbers: [demo.supplies.coldStore, demo.supplies.partsWorks].map(({ contract }) => contract.number).join(" "),
    basicChange: "42.50",
    energyChange: "0.18",
    reason: "一般送配電事業者の託送料金の改定を、料金単価に反映します。",
    reasonInEnglish: "The grid operator has revised its network charges, and our prices follow.",
    idempotencyKey: randomUUID(),
  };
  return { day, play: () => announceRevision(demo.on(day, "admin"), input) };
}

/** Requests in each state, a price revision that can still be refused, and the notices around renewals. */
export const requestsStory: Story = (demo) => [
  ...closedRequests(demo),
  ...openRequests(demo),
  revision(demo),
  ...[...demo.months.map(firstDayOf), demo.today].map((day) => ({ day, play: announceRenewals })),
];
