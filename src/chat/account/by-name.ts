import { missingFrom } from "../../parse/request.js";
import type { Account } from "../../store/accounts.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { converse, settle } from "../conversation.js";
import { replyOf } from "../reply.js";
import { type Calculation, calculateWith } from "./calculate.js";
import { called, type Mention } from "./names.js";
import { record } from "./recording.js";
import { readStatement } from "./statements.js";
import { card } from "./views.js";
import { Declined, type Result, say, sayAbout, type Visit } from "./visit.js";

/** On a loan that is being paid, "prepay 50k" means now. */
export function talking(text: string, isAboutSaved: boolean): Calculation {
  return (state, setting) => {
    const outcome = converse(text, state, setting);
    const { rereading } = outcome.state;
    const now = isAboutSaved && rereading?.isOpen && rereading.choices.find(({ option }) => option === "now");
    return now && rereading ? settle(now, rereading, outcome.state, setting) : outcome;
  };
}

export function checkNotEdited({ isEdit }: Visit): void {
  if (!isEdit) return;
  const advice = 'To correct something, say "undo" and send it again as a new message.';
  throw new Declined("info", "An edited message changes no saved loan.", advice);
}

async function recordIfStated(visit: Visit, saved: SavedLoan, text: string): Promise<Result | undefined> {
  const statement = readStatement(text, saved.loan, visit.setting);
  if (statement && statement.kind !== "dates") checkNotEdited(visit);
  return statement && record(visit, saved.id, statement);
}

/** "I prepaid 50k today", said of the saved loan under discussion. */
export function aboutCurrent(visit: Visit, account: Account, text: string): Promise<Result | undefined> | undefined {
  const saved = account.loans.find(({ id }) => id === visit.state.account?.current?.id);
  return saved && recordIfStated(visit, saved, text);
}

/** Undefined if the name turns out to be just a word in a question about another loan: "car loan of 5 lakh". */
export async function aboutNamed(visit: Visit, account: Account, mention: Mention): Promise<Result | undefined> {
  const { state, setting } = visit;
  const [name = "", other] = mention.names;
  const saved = called(account.loans, name);
  if (!saved) return undefined;
  const recorded = other ? undefined : await recordIfStated(visit, saved, mention.text);
  if (recorded) return recorded;

  const isDescribing = state.drafts.some((draft) => missingFrom(draft).length > 0);
  if (
    isDescribing &&
    !mention.isPointed &&
    !/prepa|balance|owe|pdf|csv|excel|chart|schedule|calendar/.test(mention.text)
  )
    return undefined;
  const shown = sayAbout(visit, saved, card(saved, setting.today));
  const result = calculateWith(account, { ...visit, state: shown.state }, talking(mention.text, true));
  if (!result.state.account?.current && result.reply.kind !== "info") return undefined;
  if (other)
    return say(
      visit,
      replyOf("question", `One loan at a time, please: ${mention.names.join(" or ")}?`, {
        lines: ["/loans shows them side by side."],
      }),
    );
  return result.reply.kind === "info" ? shown : { ...result, reply: { ...result.reply, isPersonal: true } };
}
