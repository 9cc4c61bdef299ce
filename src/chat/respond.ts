import type { IsoDate, Loan } from "../core/loan.js";
import { ifPossible, LIMITS, LoanError } from "../core/problem.js";
import { buildSchedule } from "../core/schedule.js";
import { checkAmount, checkRate } from "../core/validate.js";
import { type Draft, isComplete } from "../draft/draft.js";
import { rowsToCome } from "../export/due.js";
import type { FileOrder, Order } from "../export/order.js";
import { offerLetter } from "../format/loan.js";
import { type Catalogue, voiceOf } from "../language/catalogue.js";
import type { Ask, FileWord } from "../parse/request.js";
import { buttonsOf } from "./actions.js";
import { comparison } from "./answers/comparison.js";
import { askAboutDebts, leftOutOf } from "./answers/debt-list.js";
import { consolidation, debtPlan } from "./answers/debts.js";
import { answer } from "./answers/index.js";
import { atWorst } from "./answers/rates.js";
import { type Case, caseOf, roomFor, USUAL_INCOME_SHARE } from "./case.js";
import { askForMissing } from "./questions.js";
import { refusal } from "./refusals.js";
import { type PendingFile, type Reply, replyOf } from "./reply.js";

export interface Question {
  drafts: Draft[];
  /** The loan before a what-if, or before the event just told. The reply and its files measure against it. */
  baseline?: Draft;
  say: Catalogue;
  ask?: Ask;
  file?: FileWord;
  askedOn: IsoDate;
  today: IsoDate;
}

function pending(say: Catalogue, order: Order): PendingFile {
  return {
    label: say.buttons.files[order.format],
    make: async () => (await import("../export/make.js")).makeFile({ ...order, voice: voiceOf(say) }),
  };
}

/** The reply with a file of its loans. Without a baseline the file is a statement, and with one a what-if. */
export function withFile(say: Catalogue, reply: Reply, format: FileWord, today: IsoDate, baseline?: Loan): Reply {
  if (reply.debts) {
    const made = format === "png" || format === "pdf" ? "png" : "csv";
    const notes = made === format ? reply.notes : [...reply.notes, say.files.chart.debtsOnly];
    return { ...reply, notes, files: [pending(say, { format: made, plan: reply.debts })] };
  }
  const [first, ...others] = reply.subjects ?? [];
  if (!first) return reply;
  if (format === "ics" && [first, ...others].every(({ loan }) => rowsToCome(buildSchedule(loan), today).length === 0))
    return { ...reply, notes: [...reply.notes, say.files.calendar.nothingLeft] };
  const order: FileOrder = {
    format,
    loans: [first, ...others],
    baseline: others.length > 0 ? undefined : baseline,
    today,
  };
  const { years, chart, excel, pdf, calendar } = buttonsOf(say);
  const formats = [years, chart, excel, pdf, calendar].filter(({ data }) => data !== format);
  // A reply with no buttons shows a loan that the conversation does not hold, so a button would give another.
  const hasOwnButtons = others.length > 0 || reply.buttons.length === 0;
  return {
    ...reply,
    files: [pending(say, order)],
    buttons: hasOwnButtons ? reply.buttons : [formats.slice(0, 2), formats.slice(2)],
    insteadOfFiles: years.data,
  };
}

/** Refuses a value that no further answer could put right, rather than asking for the rest first. */
function checkGiven({ amount, annualRate, tenure, instalment }: Draft): void {
  if (amount !== undefined) checkAmount(amount);
  if (annualRate !== undefined) checkRate(annualRate);
  if (instalment !== undefined && !(Number(instalment) > 0))
    throw new LoanError({ kind: "notPositive", value: "instalment" });
  if (instalment !== undefined) checkAmount(instalment);
  if (tenure && tenure.count <= 0) throw new LoanError({ kind: "notPositive", value: "tenure" });
  if (tenure?.unit === "month" && tenure.count > LIMITS.years * 12)
    throw new LoanError({ kind: "limit", limit: "years" });
}

function noRoom(say: Catalogue, draft: Draft): Reply {
  const { income = "0", existingEmis = "0", incomeShare = USUAL_INCOME_SHARE, currency } = draft;
  const [emis, earned] = [say.roundMoney(existingEmis, currency), say.roundMoney(income, currency)];
  return replyOf("refusal", say.refusals.noRoom(emis, say.percent(incomeShare), earned));
}

function aboutLoans({ say, drafts, baseline, ask, file, askedOn, today }: Question): Reply {
  const lacking = drafts.find((draft) => !isComplete(draft));
  if (lacking) return askForMissing(say, lacking);
  const stuck = drafts.find(
    (draft) => draft.amount === undefined && draft.instalment === undefined && roomFor(draft) <= 0n,
  );
  if (stuck) return noRoom(say, stuck);
  if (drafts.length > LIMITS.comparedLoans) throw new LoanError({ kind: "limit", limit: "comparedLoans" });
  const [first, ...others] = drafts.map((draft) => caseOf(say, draft, askedOn, today));
  if (!first) return askForMissing(say, {});
  if (baseline && others.length === 0 && isComplete(baseline))
    first.baseline = ifPossible(() => caseOf(say, { ...baseline, currency: first.loan.currency }, askedOn).schedule);
  const offers: [Case, ...Case[]] = [first, ...others];
  const reply =
    others.length === 0
      ? answer(first, ask)
      : comparison(ask?.kind === "worstCase" ? [atWorst(first), ...others.map(atWorst)] : offers, ask);
  const each =
    others.length > 0 && ask && FOR_EACH_OFFER.includes(ask.kind) ? offers.map((offer) => answer(offer, ask)) : [];
  if (each.length > 0 && each.every(({ kind }) => kind === "answer"))
    reply.notes.unshift(...each.map(({ headline }, at) => `${offerLetter(at)}: ${say.answers.asNote(headline)}`));
  else if (others.length > 0 && ask && NEEDS_ONE_LOAN.includes(ask.kind)) reply.notes.push(say.decisions.pickOne);
  // Finding the extra that clears a loan sooner is a what-if of its own.
  const isAnotherLoan = ask?.kind === "switch" || ask?.kind === "down";
  const before = ask?.kind === "clearIn" ? first.loan : isAnotherLoan ? undefined : first.baseline?.loan;
  return file ? withFile(say, reply, file, today, before) : reply;
}

function figures(question: Question): Reply {
  const { say, ask, file, today } = question;
  question.drafts.forEach(checkGiven);
  const codes = [...new Set(question.drafts.flatMap(({ currency }) => currency ?? []))];
  if (codes.length > 1) return refusal(say, { kind: "twoCurrencies", codes });
  const drafts = question.drafts.map((draft) => ({ ...draft, currency: codes[0] }));
  if (ask?.kind !== "debts" && ask?.kind !== "consolidate") return aboutLoans({ ...question, drafts });
  if (drafts.length > LIMITS.debts) throw new LoanError({ kind: "limit", limit: "debts" });
  const reply =
    askAboutDebts(say, drafts) ??
    (ask.kind === "debts" ? debtPlan(say, drafts, ask, today) : consolidation(say, drafts, ask, today));
  const leftOut = reply.kind === "answer" && leftOutOf(say, drafts, today);
  if (leftOut) reply.notes.push(leftOut);
  return file ? withFile(say, reply, file, today) : reply;
}

const FOR_EACH_OFFER: Ask["kind"][] = ["budget", "down", "cash", "mortgageInsurance"];

const NEEDS_ONE_LOAN: Ask["kind"][] = [
  "balance",
  "interestIn",
  "yearInterest",
  "late",
  "clearIn",
  "invest",
  "switch",
  "table",
  "rateRise",
  "working",
  "tenures",
  "adjust",
  "prepayIdeas",
  "allowance",
];

/** The figures, the question that stands in their way, or the reason that there can be none. */
export function respond(question: Question): Reply {
  const isPersonal = question.drafts.some((draft) => draft.income !== undefined);
  try {
    return { ...figures(question), isPersonal };
  } catch (error) {
    if (error instanceof LoanError) return { ...refusal(question.say, error.problem, question.drafts[0]), isPersonal };
    throw error;
  }
}
