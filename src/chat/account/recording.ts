// What is told of a saved loan is stored at once.

import { latenessOf } from "../../core/late.js";
import type { IsoDate, LatePayment, Loan, Prepayment } from "../../core/loan.js";
import { toMinor } from "../../core/money.js";
import { buildSchedule } from "../../core/schedule.js";
import { rowsBy, startDate } from "../../core/timeline.js";
import type { Draft } from "../../draft/draft.js";
import { EVENTS } from "../../draft/fact.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { withoutCorrected } from "../answers/effect.js";
import { gapNote } from "../answers/notes.js";
import { present } from "../answers/phrases.js";
import { caseOf } from "../case.js";
import { answer } from "../conversation/answering.js";
import { changeLine, changesOf } from "../conversation/changes.js";
import { confirm, notFollowed } from "../conversation/questions.js";
import { Declined, type Outcome, type Scene } from "../conversation/scene.js";
import type { Intent, Thread } from "../conversation/state.js";
import { draftOf, isSame } from "../conversation/threads.js";
import { respond } from "../respond.js";
import { asks, isConditional, namesAnother } from "./mentions.js";
import { positionOf } from "./position.js";
import { checkNotEdited, revise, undoButton } from "./revising.js";

/** What has happened to a loan. Only this is offered to be stored from a message that asks something. */
const HISTORY: string[] = [...EVENTS, "firstDue", "disbursedOn"];

/** Any other term of a saved loan is only tried out, until the person makes it real. */
const RECORDED: string[] = [
  ...HISTORY,
  ...["prepaymentKeeps", "rateChangeKeeps", "prepaymentPenalty", "allowance"],
  ...["offset", "addOns", "currency", "elapsed", "isPayOutRough"],
];

const dateOf = ({ at }: Prepayment): string | undefined => (at && "date" in at ? at.date : undefined);

function newIn<Item>(before: Item[] = [], after: Item[] = []): Item[] {
  return after.length > before.length
    ? after.slice(before.length)
    : after.filter((item) => !before.some((old) => isSame(old, item)));
}

export function isRecordable(
  { today }: Scene,
  { offers, source, ask }: Intent,
  [before = {}]: Draft[],
  drafts: Draft[],
): boolean {
  const [after = {}, other] = drafts;
  const changed = Object.keys({ ...before, ...after }).filter(
    (term) => !isSame(Reflect.get(before, term), Reflect.get(after, term)),
  );
  const isToCome = newIn(before.prepayments, after.prepayments).some(
    (each) => !each.every && (dateOf(each) ?? today) > today,
  );
  const clears = offers.flat().some(({ kind }) => kind === "clear");
  return (
    !other &&
    !isToCome &&
    !clears &&
    (!ask || ask.kind === "allowance" || changed.some((term) => HISTORY.includes(term))) &&
    !isConditional(source?.text ?? "") &&
    changed.every((term) => RECORDED.includes(term))
  );
}

/** Of the pay-out and the first payment, the one that was not told gives way to the one that was. */
function withDatesSettled(before: Loan, draft: Draft): Draft {
  const [isDueTold, isPaidOutTold] = [draft.firstDue !== before.firstDue, draft.disbursedOn !== before.disbursedOn];
  if (isDueTold === isPaidOutTold) return draft;
  return isDueTold ? { ...draft, disbursedOn: undefined } : { ...draft, firstDue: undefined };
}

/** An EMI that was given belongs to the first rate, which never applied if it changed before the first payment. */
function withEmiSettled(before: Loan, draft: Draft): Draft {
  const isFromStart = newIn(before.rateChanges, draft.rateChanges).some(
    ({ after, keeps = draft.rateChangeKeeps }) => keeps !== "emi" && rowsBy(before, after) === 0,
  );
  return isFromStart ? { ...draft, instalment: undefined } : draft;
}

/** Each by its due date, and once: "the last one" would be another instalment by next month. */
export function withLatenessDated(loan: Loan, today: IsoDate): Loan {
  if (!loan.latePayments) return loan;
  const found = latenessOf(buildSchedule(loan), today);
  const dated = loan.latePayments.map((late, at): [number | undefined, LatePayment] => [
    found[at]?.row,
    { ...late, which: late.which && "count" in late.which ? late.which : { date: found[at]?.dueOn ?? today } },
  ]);
  return { ...loan, latePayments: [...new Map(dated).values()] };
}

function check({ say, today }: Scene, saved: SavedLoan, draft: Draft): void {
  const { name, loan } = saved;
  if (draft.firstDue !== loan.firstDue) return;
  const events = [
    ...newIn(loan.prepayments, draft.prepayments).map(({ at, size }) => ({ moment: at, size })),
    ...newIn(loan.rateChanges, draft.rateChanges).map(({ after }) => ({ moment: after, size: undefined })),
  ];
  for (const { moment, size } of events) {
    if (!moment || !("date" in moment)) continue;
    if (moment.date < today && moment.date < startDate(loan)) {
      throw new Declined(
        "refusal",
        say.account.beforeItBegan(name, say.date(startDate(loan))),
        say.account.alreadyPaying,
      );
    }
    const { next, balance, schedule } = positionOf({ loan }, moment.date);
    if (!next) throw new Declined("refusal", say.account.alreadyRepaid(name));
    if (size && "amount" in size && toMinor(size.amount, schedule.decimals) > balance) {
      throw new Declined("refusal", say.account.moreThanOwed(name, say.money(balance, loan.currency)));
    }
  }
}

export function record(scene: Scene, intent: Intent, saved: SavedLoan, { drafts, ask }: Thread): Outcome {
  const { say, today } = scene;
  const before = draftOf(saved);
  const told = withEmiSettled(saved.loan, withDatesSettled(saved.loan, drafts[0] ?? before));
  const isLate = !isSame(before.latePayments, told.latePayments) && told.firstDue === before.firstDue;
  const dated = isLate && withLatenessDated({ ...saved.loan, latePayments: told.latePayments }, today);
  const draft = dated ? { ...told, latePayments: dated.latePayments } : told;
  checkNotEdited(scene);
  check(scene, saved, draft);
  const hasEvents = EVENTS.some((list) => !isSame(before[list], draft[list]));
  const baseline = hasEvents ? withoutCorrected(before, draft) : undefined;
  const effect = respond({ say, drafts: [draft], baseline, askedOn: today, today });
  const built = effect.subjects?.[0]?.loan;
  if (!built) throw new Declined("refusal", effect.headline);
  const loan = withLatenessDated(built, today);
  const changes = changesOf(say, before, loan);
  const change = changeLine(say, changes);
  const isRemoval = changes.added.length + changes.basics.length === 0;
  const isRepeated = newIn(before.prepayments, draft.prepayments).some(({ size, at }) =>
    before.prepayments?.some((old) => isSame([old.size, old.at], [size, at])),
  );
  if (!intent.isSure && isRepeated) return confirm(scene, intent, say.talk.alreadyTold(change));
  const text = intent.source?.text ?? "";
  const isAsking = intent.asked !== "none" || asks(text);
  // An instalment that is only named may as well have been paid.
  const isOnlyNamed =
    !intent.qualifiers.includes("missed") &&
    newIn(before.latePayments, draft.latePayments).some(({ paidOn, days, fee }) => !(paidOn ?? days ?? fee));
  const isVague =
    isAsking || isOnlyNamed || intent.unused.length > 0 || (intent.saved.length === 0 && namesAnother(text));
  const stated =
    !isSame(before.statedBalances, draft.statedBalances) && caseOf(say, draftOf({ ...saved, loan }), today);
  if (!intent.isSure && isVague && change) {
    const { reply, ...asking } = confirm(scene, intent, say.account.confirmRecord(saved.name, change));
    const gap = stated && gapNote(stated, false);
    return { ...asking, reply: gap ? { ...reply, headline: gap, lines: [reply.headline] } : reply };
  }
  if (!change) throw new Declined("info", say.talk.nothingChanged);

  const headline = isRemoval
    ? say.account.removed(saved.name, changes.removed.join("; "))
    : say.account.recorded(saved.name, change);
  const outcome = revise(scene, saved, loan, headline, [
    ...(hasEvents && !isRemoval ? [say.answers.asNote(effect.headline)] : []),
    ...effect.notes.filter((note) => note === say.answers.fallsDespiteRise),
    ...present([stated && gapNote(stated)]),
    ...notFollowed(say, intent),
  ]);
  if (!ask && !intent.file) return outcome;
  const reply = answer(scene, { ...outcome.state.thread, ask }, { file: intent.file });
  const buttons = [[undoButton(scene)], ...reply.buttons].slice(0, 5);
  return { ...outcome, reply: { ...reply, notes: [headline, ...reply.notes], buttons } };
}
