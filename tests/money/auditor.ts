// A small model of who owes what and when, written from the rules and sharing no code with the ledger. It is told
// what happened, with each bill's total and interest base, and keeps no history.
const DAY = 86_400_000;
const daysFrom = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / DAY;
const total = (items, of) => items.reduce((sum, item) => sum + of(item), 0);
const byDate = (a, b) => a.on.localeCompare(b.on) || a.serial - b.serial;

export class Auditor {
  debts = [];
  money = [];
  /** What each late payment bears: it waits until a bill is its `carrier`. */
  interest = [];
  /** Installment parts that no bill has carried, by plan. */
  plans = [];
  deposit = 0;
  holder = 0;
  private serial = 0;

  constructor(readonly isLowVoltage: boolean) {}

  owedOn = (debt) => total(debt.parts, (part) => part.yen) - total(debt.paid, (each) => each.yen);

  /** Lays payments end to end over a debt's parts; the rest of the parts is unpaid. */
  private slices(debt) {
    const paid = [...debt.paid.toSorted((a, b) => byDate(a.money, b.money)), { yen: Infinity }].map((each) => ({
      ...each,
    }));
    return debt.parts.flatMap((part) => {
      let room = part.yen;
      return paid.flatMap((each) => {
        const yen = Math.min(room, each.yen);
        [room, each.yen] = [room - yen, each.yen - yen];
        return yen > 0 ? [{ part, yen, money: each.money }] : [];
      });
    });
  }

  unpaid = (debt) => this.slices(debt).filter((slice) => !slice.money);

  private clear(money, debts) {
    for (const debt of debts) {
      const yen = Math.min(money.left, this.owedOn(debt));
      if (yen <= 0) continue;
      money.left -= yen;
      const share = debt.paid.find((each) => each.money === money);
      if (share) share.yen += yen;
      else debt.paid.push({ money, yen });
    }
  }

  private receive(on, yen, more = {}) {
    const money = { on, left: yen, serial: ++this.serial, holder: this.holder, from: "", ...more };
    this.money.push(money);
    return money;
  }

  /** Credit clears the oldest debts, and interest is what the payments now bear. */
  settle(today: string) {
    const open = this.debts
      .filter((debt) => debt.holder === this.holder)
      .sort((a, b) => a.order.localeCompare(b.order));
    for (const money of this.money.filter((each) => each.holder === this.holder).sort(byDate))
      this.clear(
        money,
        open.filter((debt) => this.unpaid(debt).some(({ part }) => part.due >= money.from)),
      );
    const due = this.debts.flatMap((debt) =>
      this.slices(debt).flatMap(({ part, yen, money }) => {
        if (!money || money.isFree || money.on <= part.due || part.base <= 0) return [];
        const interest = Number(
          (BigInt(part.base) * BigInt(yen) * 3n * BigInt(daysFrom(part.due, money.on))) / (BigInt(part.yen) * 36_500n),
        );
        return interest > 0 ? [{ key: [debt.order, money.serial, part.due, interest].join(), yen: interest }] : [];
      }),
    );
    const lapsed = this.interest.filter(({ key }) => !due.some((each) => each.key === key));
    this.interest = due.map((each) => this.interest.find(({ key }) => key === each.key) ?? each);
    this.giveBack(today, lapsed);
  }

  private giveBack(today, lapsed) {
    const billed = lapsed.filter((each) => each.carrier);
    for (const { yen, carrier } of billed) this.clear(this.receive(today, yen, { isFree: true }), [carrier]);
    if (billed.length > 0) this.settle(today);
  }

  bill(today, { month, due, totalYen, base, deferred = 0, parts = 1 }) {
    const each = Math.floor(deferred / parts);
    if (deferred) this.plans.push([deferred - each * (parts - 1), ...Array(parts - 1).fill(each)]);
    const waiting = this.interest.filter((one) => !one.carrier);
    const yen = totalYen - deferred + total(this.plans, (plan) => plan.shift() ?? 0) + total(waiting, (one) => one.yen);
    const debt = {
      month,
      order: `${month} ${++this.serial + 1000}`,
      holder: this.holder,
      parts: [{ yen, due, base }],
      paid: [],
    };
    for (const one of waiting) one.carrier = debt;
    this.debts.push(debt);
    this.settle(today);
  }

  pay(today, yen) {
    const money = this.receive(today, yen);
    this.settle(today);
    return money;
  }

  correct(today, month, { yen, base, due, nextMonth }) {
    const debt = this.debts.find((each) => each.month === month);
    if (yen > 0) debt.parts.push({ yen, base, due: [due, debt.parts.at(-1).due].sort()[1] });
    else {
      while (debt.parts.length > 1 && debt.parts.at(-1).yen + yen <= 0) {
        const gone = debt.parts.pop();
        [yen, base] = [yen + gone.yen, base + gone.base];
      }
      Object.assign(debt.parts.at(-1), { yen: debt.parts.at(-1).yen + yen, base: debt.parts.at(-1).base + base });
    }
    for (const share of debt.paid.toSorted((a, b) => byDate(b.money, a.money))) {
      const freed = Math.min(share.yen, Math.max(0, -this.owedOn(debt)));
      [share.yen, share.money.left] = [share.yen - freed, share.money.left + freed];
      if (freed > 0 && this.isLowVoltage) share.money.from = nextMonth;
    }
    this.settle(today);
  }

  bounce(today, money) {
    const gone = this.money.filter((each) => each === money || each.origin === money);
    this.money = this.money.filter((each) => !gone.includes(each));
    for (const debt of this.debts) debt.paid = debt.paid.filter((share) => !gone.includes(share.money));
    this.passOnDebts();
    const lapsed = this.interest.filter(({ key }) => key.split(",")[1] === String(money.serial));
    this.interest = this.interest.filter((each) => !lapsed.includes(each));
    this.giveBack(today, lapsed);
    this.settle(today);
  }

  private passOnDebts() {
    for (const debt of this.debts.filter((each) => each.holder !== this.holder)) {
      for (const { part, yen } of this.unpaid(debt)) {
        debt.paid.push({ money: { on: "9999", serial: 0 }, yen });
        this.debts.push({
          order: `${debt.order} ${++this.serial + 1000}`,
          holder: this.holder,
          parts: [{ ...part, yen }],
          paid: [],
        });
      }
    }
  }

  handOver(today) {
    this.holder++;
    for (const money of this.money.filter((each) => each.left > 0).sort(byDate)) {
      this.receive(today, money.left, { origin: money, from: money.from > today ? today.slice(0, 8) + "99" : "" });
      money.left = 0;
    }
    this.passOnDebts();
    this.settle(today);
  }

  setOff(today) {
    const overdue = this.debts.flatMap((debt) =>
      this.unpaid(debt)
        .filter(({ part }) => part.due < today)
        .map(({ yen }) => ({ debt, yen })),
    );
    const yen = Math.min(
      this.deposit,
      total(overdue, (each) => each.yen),
    );
    this.deposit -= yen;
    if (yen > 0)
      this.clear(
        this.receive(today, yen),
        overdue.map((each) => each.debt),
      );
    this.settle(today);
    return yen;
  }

  callIn(today, due, base) {
    for (const debt of this.debts.filter((each) => this.unpaid(each).some(({ part }) => part.due > due)))
      for (const part of debt.parts) part.due = [part.due, due].sort()[0];
    const yen = total(this.plans.splice(0).flat(), (part) => part);
    if (yen > 0)
      this.debts.push({ order: `9999 ${++this.serial}`, holder: this.holder, parts: [{ yen, due, base }], paid: [] });
    this.settle(today);
  }

  /** What one holder owes by due date, and has to its credit. */
  positionOf(holder: number) {
    const owed = {};
    for (const { part, yen } of this.debts.filter((debt) => debt.holder === holder).flatMap(this.unpaid))
      owed[part.due] = (owed[part.due] ?? 0) + yen;
    const isPresent = holder === this.holder;
    return {
      owed,
      creditYen: total(
        this.money.filter((money) => money.holder === holder),
        (money) => money.left,
      ),
      interestToBillYen: total(
        this.interest.filter((each) => !each.carrier),
        (each) => each.yen,
      ),
      installmentYen: total(this.plans.flat(), (part) => part),
      depositYen: isPresent ? this.deposit : 0,
    };
  }
}
