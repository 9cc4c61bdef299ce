import type { Account } from "../../store/accounts.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { checkNotEdited } from "./by-name.js";
import { called } from "./names.js";
import { add, confirmation, remove, rename, setTerms } from "./saving.js";
import { card } from "./views.js";
import { currentIn, Declined, loanIn, type Result, sayAbout, type Visit } from "./visit.js";
import { eventsIn, isSameLoan } from "./what-if.js";

function undone(visit: Visit, saved: SavedLoan): Result {
  return sayAbout(visit, saved, confirmation(saved, visit, `Undone: ${saved.name} is as it was before`));
}

function undoChange(visit: Visit, account: Account, saved: SavedLoan | undefined): Result {
  if (!saved) throw new Declined("info", 'There is no change to undo here. For a saved loan, say "undo" and its name.');
  const loan = saved.earlier.pop();
  if (!loan) throw new Declined("info", `There is no change to undo on ${saved.name}.`);
  setTerms(saved, loan, account, visit.now);
  return undone(visit, saved);
}

/** Takes back what the last message did or, failing that, the last change to the loan that is meant. */
export function takeBack(visit: Visit, name?: string): Promise<Result> {
  const { store, sender, state, setting, now } = visit;
  const last = name === undefined ? state.account?.undo : undefined;
  checkNotEdited(visit);
  if (last?.kind === "rename") return rename(visit, undefined, last.name);
  if (last?.kind === "save") return remove(visit, "it");

  return store.accounts.change(sender.person, (account) => {
    if (name !== undefined) return undoChange(visit, account, called(account.loans, name));
    if (last?.kind === "delete") return undone(visit, add(account, last.name, last.loan, now));
    if (last) {
      const saved = loanIn(account, last.id);
      if (saved.revision !== state.account?.current?.revision) {
        throw new Declined("info", `${saved.name} has changed since. "undo ${saved.name}" takes back its last change.`);
      }
      if (last.kind === "change") return undoChange(visit, account, saved);
      return undone(
        visit,
        Object.assign(saved, {
          paidThrough: last.paidThrough,
          reminder: saved.reminder && (last.reminder ?? saved.reminder),
        }),
      );
    }
    const saved = currentIn(account, state);
    const [draft = {}] = state.drafts;
    const isWhatIf = saved && (!isSameLoan(draft, saved, setting) || eventsIn(draft, saved.loan, setting.today));
    if (!isWhatIf) return undoChange(visit, account, saved);
    return sayAbout(
      visit,
      saved,
      card(saved, setting.today, `That was only a what-if: ${saved.name} is as it was saved`),
    );
  });
}
