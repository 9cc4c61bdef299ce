// Questions on which saved loans bear. None of them changes one.

import { monthly } from "../../core/costs.js";
import { fromMinor, plus } from "../../core/money.js";
import type { Draft } from "../../draft/draft.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { loansIn, type Scene } from "../conversation/scene.js";
import type { Thread } from "../conversation/state.js";
import { draftOf, isSame } from "../conversation/threads.js";
import type { Reply } from "../reply.js";
import { type Question, respond } from "../respond.js";
import { card } from "./cards.js";
import { inCurrency } from "./choosing.js";
import { positionOf } from "./position.js";

const namesOf = (loans: SavedLoan[]): string => loans.map(({ name }) => name).join(", ");

/** What an income can carry depends on the EMIs of the person's other loans. */
export function withSavedEmis(scene: Scene, thread: Thread, drafts: Draft[]): { drafts: Draft[]; notes: string[] } {
  const { say, today } = scene;
  const [first] = drafts;
  const others = first?.income ? loansIn(scene).filter(({ id }) => id !== thread.saved?.id) : [];
  const running = others.filter((saved) => positionOf(saved, today).next);
  if (!first || running.length === 0) return { drafts, notes: [] };
  if (first.existingEmis) return { drafts, notes: [say.account.usedGivenEmis] };
  const counted = inCurrency(running, first.currency);
  const left = running.filter((saved) => !counted.includes(saved));
  const existingEmis = counted.reduce((total, saved) => {
    const { emi, schedule } = positionOf(saved, today);
    return plus(total, fromMinor(monthly(emi, saved.loan), schedule.decimals));
  }, "0");
  return {
    drafts: counted.length > 0 ? drafts.map((draft) => ({ ...draft, existingEmis })) : drafts,
    notes: [
      ...(counted.length > 0 ? [say.account.countsSaved(namesOf(counted))] : []),
      ...(left.length > 0 ? [say.account.otherCurrency(namesOf(left))] : []),
    ],
  };
}

export function answerAboutSaved(scene: Scene, saved: SavedLoan, question: Question): Reply {
  const { say, today } = scene;
  const { ask, file, baseline } = question;
  const { name, loan } = saved;
  const [draft = {}] = question.drafts;
  const isAsSaved = isSame(draft, draftOf(saved));
  if (isAsSaved && (!ask || ask.kind === "emi")) return card(scene, saved, { file });
  if (isAsSaved && ask?.kind === "balance" && !ask.isClosing && isSame(ask.at, { date: today })) {
    const { balance, overdue } = positionOf(saved, today);
    return card(scene, saved, {
      file,
      headline: say.account.owed(name, say.money(balance + overdue, loan.currency), say.date(today)),
    });
  }

  const reply = respond(question);
  const isNamed = reply.kind === "answer" && !baseline;
  return isNamed ? { ...reply, lines: [say.account.savedLoan(name), ...reply.lines] } : reply;
}
