// Turns that the first release stored. Their buttons are good for 90 days.

import type { IsoDate, Loan, Moment } from "../core/loan.js";
import { buildSchedule } from "../core/schedule.js";
import { standingOn } from "../core/standing.js";
import type { Draft } from "../draft/draft.js";
import type { Ask, FileWord } from "../parse/request.js";
import type { Reminder, SavedLoan } from "../store/saved-loan.js";
import { countedFromNow } from "./account/position.js";
import type { Pending, Reversal, State, Step, Thread } from "./conversation/state.js";

interface FirstState {
  drafts: Draft[];
  askedOn: IsoDate;
  previous?: Draft;
  waiting?: { ask?: Ask; file?: FileWord };
  whatIf?: Ask;
  rereading?: {
    text: string;
    drafts: Draft[];
    choices: { option: string; words?: string }[];
    joiner?: string;
    isOpen?: boolean;
  };
  account?: {
    isPersonal?: boolean;
    current?: { id: string; revision: number };
    undo?:
      | { kind: "change" | "save" }
      | { kind: "paid"; paidThrough?: IsoDate; reminder?: Reminder }
      | { kind: "rename"; name: string }
      | { kind: "delete"; name: string; loan: Loan };
    awaited?: { kind: "name" | "forget" } | { kind: "spare" } | { kind: "timeZone"; days: number; id?: string };
  };
}

function pendingIn({ account, waiting }: FirstState): Pending | undefined {
  const awaited = account?.awaited;
  if (awaited) return awaited.kind === "spare" ? undefined : awaited;
  return waiting && { kind: "missing", ...waiting };
}

export function fromFirstFormat(first: FirstState): State {
  const { drafts, askedOn, previous, rereading, account = {} } = first;
  const { current, undo } = account;
  const thread: Thread = { number: drafts.length > 0 ? 1 : 0, drafts, askedOn, ask: first.whatIf, saved: current };
  // A saved loan's draft held only the events of a what-if.
  const { prepayments, rateChanges, prepaymentKeeps, rateChangeKeeps, annualRate } = drafts[0] ?? {};
  if (current) thread.supposedOnTop = { prepayments, rateChanges, prepaymentKeeps, rateChangeKeeps, annualRate };
  const reversal: Reversal | undefined = undo && { id: "", revision: 1, ...current, ...undo };
  const steps: Step[] = [
    ...(previous && !current ? [{ thread: { number: 1, drafts: [previous], askedOn } }] : []),
    ...(reversal ? [{ thread, reversal }] : []),
  ];
  const oldChoices = rereading && {
    thread: { ...thread, drafts: rereading.drafts },
    choices: rereading.choices.map(({ option, words }) =>
      words ? { text: `${rereading.text}${rereading.joiner ?? " "}${words}` } : { text: rereading.text, option },
    ),
  };
  return { thread, others: [], steps, pending: pendingIn(first), oldChoices, isPersonal: account.isPersonal };
}

/** The saved loan with a what-if of the first release on it, if there was one. */
export function onTopOf({ name, loan }: SavedLoan, supposed: Draft, today: IsoDate): Draft[] | undefined {
  const { annualRate, prepaymentKeeps, rateChangeKeeps } = supposed;
  const isNewRate = annualRate && Number(annualRate) !== Number(standingOn(buildSchedule(loan), today).annualRate);
  const rateChanges = [...(isNewRate ? [{ after: { date: today }, annualRate }] : []), ...(supposed.rateChanges ?? [])];
  const prepayments = (supposed.prepayments ?? []).map((each) => ({
    ...each,
    at: each.at ?? each.every,
    keeps: prepaymentKeeps,
  }));
  if (prepayments.length + rateChanges.length === 0) return undefined;
  const ahead = (moment: Moment): Moment => countedFromNow(moment, loan, today);
  return [
    {
      ...loan,
      name,
      isAgreed: true,
      prepayments: [
        ...(loan.prepayments ?? []),
        ...prepayments.map((each) => ({ ...each, at: each.at && ahead(each.at) })),
      ],
      rateChanges: [
        ...(loan.rateChanges ?? []),
        ...rateChanges.map((each) => ({ ...each, after: ahead(each.after), keeps: rateChangeKeeps })),
      ],
    },
  ];
}
