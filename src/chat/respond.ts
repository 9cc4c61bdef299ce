import type { IsoDate } from "../core/loan.js";
import { LIMITS, LoanError } from "../core/problem.js";
import { checkAmount, checkRate } from "../core/validate.js";
import type { FileOrder, NamedLoan } from "../export/order.js";
import { percent, roundMoney } from "../format/money.js";
import { type Ask, type Draft, type FileWord, missingFrom } from "../parse/request.js";
import { BUTTONS } from "./actions.js";
import { comparison } from "./answers/comparison.js";
import { answer } from "./answers/index.js";
import { type Case, caseOf, roomFor, USUAL_INCOME_SHARE } from "./case.js";
import { askForMissing } from "./questions.js";
import { refusal } from "./refusals.js";
import { type PendingFile, type Reply, replyOf } from "./reply.js";

export interface Question {
  drafts: Draft[];
  ask?: Ask;
  file?: FileWord;
  askedOn: IsoDate;
  today: IsoDate;
}

const FILE_LABELS: Record<FileWord, string> = {
  csv: "schedule",
  xlsx: "workbook",
  pdf: "PDF",
  png: "chart",
  ics: "calendar file",
};

function fileOf(format: FileWord, [first, ...others]: [Case, ...Case[]], today: IsoDate): PendingFile {
  const named = ({ draft, loan }: Case): NamedLoan => ({ name: draft.name, loan });
  const { loan } = first;
  const without = loan.prepayments?.length
    ? { prepayments: undefined }
    : loan.rateChanges?.length
      ? { rateChanges: undefined }
      : undefined;
  const baseline = without && others.length === 0 && !first.solved ? { ...loan, ...without } : undefined;
  const order: FileOrder = { format, loans: [named(first), ...others.map(named)], baseline, today };
  return { label: FILE_LABELS[format], make: async () => (await import("../export/make.js")).makeFile(order) };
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

function noRoom({ income = "0", existingEmis = "0", incomeShare = USUAL_INCOME_SHARE, currency }: Draft): Reply {
  const emis = `${roundMoney(existingEmis, currency)} of EMIs`;
  return replyOf(
    "refusal",
    `There is no room for a new loan: ${emis} already fill ${percent(incomeShare)} of ${roundMoney(income, currency)} a month.`,
  );
}

function figures({ drafts, ask, file, askedOn, today }: Question): Reply {
  drafts.forEach(checkGiven);
  const lacking = drafts.find((draft) => missingFrom(draft).length > 0);
  if (lacking) return askForMissing(lacking);
  const stuck = drafts.find(
    (draft) => draft.amount === undefined && draft.instalment === undefined && roomFor(draft) <= 0n,
  );
  if (stuck) return noRoom(stuck);
  const codes = [...new Set(drafts.flatMap(({ currency }) => currency ?? []))];
  if (codes.length > 1) return refusal({ kind: "twoCurrencies", codes });
  const [first, ...others] = drafts.map((draft) => caseOf({ ...draft, currency: codes[0] }, askedOn));
  if (!first) return askForMissing({});
  if (ask?.kind === "invest" && !first.loan.prepayments)
    return replyOf("question", 'How much would you prepay? For example: "prepay 2L now".');
  const reply = others.length > 0 ? comparison([first, ...others]) : answer(first, ask, today);
  if (others.length > 0 && ask && NEEDS_ONE_LOAN.includes(ask.kind))
    reply.notes.push("Pick an offer below, then ask that again.");
  if (!file || reply.kind !== "answer") return reply;
  return { ...reply, files: [fileOf(file, [first, ...others], today)], insteadOfFiles: BUTTONS.years.data };
}

const NEEDS_ONE_LOAN: Ask["kind"][] = [
  "balance",
  "interestIn",
  "clearIn",
  "invest",
  "switch",
  "table",
  "rateRise",
  "working",
  "tenures",
  "adjust",
  "prepayIdeas",
];

/** The figures, the question that stands in their way, or the reason that there can be none. */
export function respond(question: Question): Reply {
  const isPersonal = question.drafts.some((draft) => draft.income !== undefined);
  try {
    return { ...figures(question), isPersonal };
  } catch (error) {
    if (error instanceof LoanError) return { ...refusal(error.problem, question.drafts[0]), isPersonal };
    throw error;
  }
}
