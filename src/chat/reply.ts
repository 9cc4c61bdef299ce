import type { Decimal, IsoDate } from "../core/loan.js";
import type { Essential } from "../draft/draft.js";
import type { DebtPlan, MadeFile, NamedLoan } from "../export/order.js";

export type ReplyKind = "answer" | "question" | "refusal" | "info";

export interface Button {
  label: string;
  /** ASCII, at most 64 bytes, unique within a reply. It comes back as `Press.data`. */
  data: string;
}

/** A file that is made only once the adapter has acknowledged the message. */
export interface PendingFile {
  /** "chart", "PDF": for saying that it could not be made. */
  label: string;
  make(): Promise<MadeFile>;
}

/** A loan's figures as plain decimal strings. */
export interface LoanFigures {
  name?: string;
  currency?: string;
  principal: Decimal;
  annualRate: Decimal;
  payments: number;
  emi: Decimal;
  lastPayment: Decimal;
  totalInterest: Decimal;
  totalPaid: Decimal;
  apr: Decimal;
  effectiveApr: Decimal;
  firstDue: IsoDate;
  quotedEmi?: Decimal;
  incomeShare?: Decimal;
  /** The same with tax, insurance and dues. */
  totalIncomeShare?: Decimal;
  balance?: Decimal;
  /** The largest regular instalment, when the EMI changes. */
  highestEmi?: Decimal;
  /** The first instalment with tax, insurance and dues. */
  monthlyTotal?: Decimal;
  mortgageInsurancePayments?: number;
  costAtHorizon?: Decimal;
  /** In the year or span asked about. */
  periodInterest?: Decimal;
  /** Extra interest and fees for paying late. */
  lateCharge?: Decimal;
  /** All prepayment charges. */
  penalty?: Decimal;
}

/** How several debts are paid off. */
export interface PlanFigures {
  /** Their positions as written, from 1, in the order that spare money goes to them. */
  order: number[];
  months: number;
  totalInterest: Decimal;
}

/** What a lender's schedule turned out to be. Rows count from 1. */
export interface AuditFigures {
  rows: number;
  principal: Decimal;
  /** The first, as a nominal yearly rate. */
  annualRate: Decimal;
  /** The sum of the lender's column. */
  totalInterest: Decimal;
  /** The first rows at a new rate. */
  rateChanges: number[];
  /** The rows that nothing explains. */
  faults: number[];
}

/** What the bot says, on any platform. Every string is plain text and may hold what a person typed. */
export interface Reply {
  kind: ReplyKind;
  /** The answer, in one line. */
  headline: string;
  /** What was understood; drawn straight under the headline. */
  lines: string[];
  /** Lines of at most 34 characters, for a fixed-width font. */
  table: string[];
  notes: string[];
  /** At most five rows of five. */
  buttons: Button[][];
  files: PendingFile[];
  loans: LoanFigures[];
  plan?: PlanFigures;
  /** The debts behind `plan`, from which any file is made. */
  debts?: DebtPlan;
  audit?: AuditFigures;
  /** The loans behind `loans`, from which any file is made. */
  subjects?: NamedLoan[];
  missing: Essential[];
  /** It rests on an assumption, or leaves a number out, and says so. */
  hasCaveats?: boolean;
  /** It takes the place of the message whose button was pressed. */
  replaces?: boolean;
  /** It speaks of income or saved loans, so it is for the asker's eyes where the platform allows that. */
  isPersonal?: boolean;
  /** Button data that gives the schedule as a table, for where files cannot be attached. */
  insteadOfFiles?: string;
  /** It says that reminders will come, which holds only if the person can be sent them. */
  promisesReminders?: boolean;
  /** The operator's own address, drawn last and as a link. Never anything that a person typed. */
  link?: string;
  /** The tag of the language that it is written in. */
  language?: string;
}

export function replyOf(kind: ReplyKind, headline: string, rest: Partial<Reply> = {}): Reply {
  return { kind, headline, lines: [], table: [], notes: [], buttons: [], files: [], loans: [], missing: [], ...rest };
}

export function plainText({ headline, lines, table, notes, link }: Reply): string {
  const blocks = [[headline, ...lines], table, link ? [...notes, link] : notes].filter((block) => block.length > 0);
  return blocks.map((block) => block.join("\n")).join("\n\n");
}

/** Three to a row. */
export function rowsOf(buttons: Button[]): Button[][] {
  return buttons.flatMap((_, at) => (at % 3 === 0 ? [buttons.slice(at, at + 3)] : []));
}
