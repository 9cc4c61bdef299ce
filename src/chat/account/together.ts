// One question, asked of several saved loans at once or of one after another.

import { decimalsOf } from "../../core/currency.js";
import { toMinor } from "../../core/money.js";
import type { Ask } from "../../parse/request.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { factsIn } from "../conversation/applying.js";
import { withRemarks } from "../conversation/questions.js";
import { checkPrivate, loansIn, type Outcome, type Scene } from "../conversation/scene.js";
import type { Intent } from "../conversation/state.js";
import { draftOf, isPlan, opensLoan, turningTo } from "../conversation/threads.js";
import { type Reply, replyOf } from "../reply.js";
import { respond } from "../respond.js";
import { loanButtons } from "./buttons.js";
import { owedInAll, showList, totals } from "./cards.js";
import { namedIn } from "./choosing.js";
import { namesTheOther } from "./mentions.js";

/** The figure of each loan's answer that can be added up. */
const ADDED: Partial<Record<Ask["kind"], "periodInterest" | "balance" | "totalInterest" | "totalPaid">> = {
  yearInterest: "periodInterest",
  interestIn: "periodInterest",
  balance: "balance",
  totalInterest: "totalInterest",
  totalPaid: "totalPaid",
};

/** Of two saved loans, "the other one" is the one that is not in view. */
export function withOtherNamed(scene: Scene, intent: Intent): Intent {
  const { saved, among } = scene.state.thread;
  const [other, third] = saved && !among ? loansIn(scene).filter(({ id }) => id !== saved.id) : [];
  const isOfOther =
    other && !third && intent.saved.length === 0 && !intent.doubt && namesTheOther(intent.source?.text ?? "");
  if (!isOfOther || intent.asked === "compareLast" || isPlan(intent.ask) || opensLoan(intent, scene.today))
    return intent;
  return { ...intent, act: intent.act === "unclear" ? "tell" : intent.act, saved: [other.name] };
}

/** "And sofi?" asks the last question again. */
export function withLastQuestion({ state: { thread } }: Scene, intent: Intent): Intent {
  const { act, ask, asked, gap, file, saved, qualifiers } = intent;
  const isBare =
    act === "tell" && !ask && !file && (asked === "none" || gap === "period") && factsIn(intent).length === 0;
  const isAgain =
    isBare && (saved.length > 0 || qualifiers.includes("both")) && thread.saved && thread.ask && !thread.whatIf;
  return isAgain ? { ...intent, ask: thread.ask, gap: undefined } : intent;
}

function loansMeant(scene: Scene, intent: Intent): SavedLoan[] {
  const [named, { thread }] = [namedIn(scene, intent), scene.state];
  if (named.length > 0) return named;
  const isOfOthers = thread.drafts.length > 1 && !thread.saved;
  if (intent.qualifiers.includes("both") && !isOfOthers) return loansIn(scene);
  return loansIn(scene).filter(({ id }) => thread.among?.includes(id));
}

/** Each loan's own answer, under their total. */
export function together(scene: Scene, intent: Intent): Outcome | undefined {
  const { say, today } = scene;
  const { ask, act, file } = intent;
  const isAsked = ask && (ask.kind in ADDED || ["emi", "lastDate", "apr"].includes(ask.kind));
  const loans = isAsked && !file && act !== "new" && factsIn(intent).length === 0 ? loansMeant(scene, intent) : [];
  const [first, second] = loans;
  if (!ask || !first || !second) return undefined;
  checkPrivate(scene);
  if (ask.kind === "emi") return showList(scene);
  const answers = loans.map((saved): [SavedLoan, Reply] => [
    saved,
    respond({ say, drafts: [draftOf(saved)], ask, askedOn: today, today }),
  ]);
  const hasCharge = ask.kind === "balance" && ask.isClosing && loans.some(({ loan }) => loan.prepaymentPenalty);
  const added = hasCharge ? undefined : ADDED[ask.kind];
  const sums = answers.map(([saved, reply]): [SavedLoan, bigint] => [
    saved,
    toMinor((added && reply.loans[0]?.[added]) ?? "0", decimalsOf(saved.loan.currency)),
  ]);
  const names = loans.map(({ name }) => name).join(", ");
  const labels = { ...say.figures, periodInterest: say.figures.columns.interest, balance: say.figures.columns.balance };
  const headline = added ? `${labels[added]}: ${say.account.together(totals(say, sums), names)}` : names;
  const reply = replyOf("answer", headline, {
    lines: answers.map(([{ name }, { headline }]) => `${name}: ${headline}`),
    notes: ask.kind !== "balance" ? [owedInAll(scene, loans)] : ask.isClosing ? [say.answers.closingAddsCharge] : [],
    buttons: loanButtons(loans, "show"),
    loans: answers.flatMap(([, each]) => each.loans),
    isPersonal: true,
  });
  const { state } = scene.state.thread.saved ? scene : turningTo(scene, first);
  const thread = { ...state.thread, whatIf: undefined, ask, among: loans.map(({ id }) => id) };
  return { reply: withRemarks(say, reply, intent), state: { ...state, thread, pending: undefined } };
}
