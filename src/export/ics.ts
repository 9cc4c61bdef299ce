import { createHash } from "node:crypto";
import ical, { ICalAlarmType, ICalEventTransparency } from "ical-generator";
import { addDays } from "../core/calendar.js";
import { percentOf } from "../core/money.js";
import type { Row, Schedule } from "../core/schedule.js";
import { dueDate } from "../core/timeline.js";
import { NOT_ADVICE } from "../format/loan.js";
import { money } from "../format/money.js";
import { hasTooManyRows, MOST_ROWS, type Offer, type Report } from "./report.js";
import { askedLine } from "./wording.js";

// An all-day event starts at midnight, so this is 9:00 on the day before.
const ALARM_SECONDS_BEFORE = 15 * 3600;

/** The same for the same payments, whenever the file is made, so that a second import adds nothing. */
function identityOf({ name, schedule: { loan, rows } }: Offer): string {
  const parts = [name, loan.currency, loan.firstDue, loan.frequency ?? "monthly", ...rows.map((row) => row.payment)];
  return createHash("sha256").update(parts.join("\n")).digest("hex").slice(0, 24);
}

function summaryOf({ loan, moratorium, payments }: Schedule, row: Row): string {
  const kind = row.number > moratorium ? `EMI ${row.number - moratorium} of ${payments}` : "Interest";
  const regular = row.payment - row.prepaid;
  const tax = percentOf(row.interest, loan.interestTaxPercent ?? "0");
  const parts = [
    regular > 0n && `${kind}: ${money(regular, loan.currency)}`,
    row.prepaid > 0n && `${regular > 0n ? "prepayment" : "Prepayment:"} ${money(row.prepaid, loan.currency)}`,
    tax > 0n && `tax ${money(tax, loan.currency)}`,
  ];
  return parts.filter(Boolean).join(" + ");
}

export function write(report: Report): Uint8Array {
  const { offers, today } = report;
  const most = hasTooManyRows(report) ? Math.floor(MOST_ROWS / offers.length) : MOST_ROWS;
  const calendar = ical({
    prodId: { company: "emi-bot", product: "emi-bot" },
    name: offers.length > 1 ? "Loan offers" : "Loan payments",
    description: NOT_ADVICE,
  });
  for (const offer of offers) {
    const { name, schedule } = offer;
    const identity = identityOf(offer);
    const payments = schedule.rows.filter(({ payment }) => payment > 0n);
    const cut = `\nOnly the first ${most} payments are in this file. Ask for this offer alone to get them all.`;
    const terms = askedLine(schedule) + (payments.length > most ? cut : "");
    const amount = (minor: bigint): string => money(minor, schedule.loan.currency);
    for (const row of payments.slice(0, most)) {
      const due = dueDate(schedule.loan, row.number);
      const summary = summaryOf(schedule, row) + (name && ` (${name})`);
      calendar.createEvent({
        id: `${identity}-${row.number}@emi-bot`,
        stamp: new Date(today),
        start: new Date(due),
        end: new Date(addDays(due, 1)),
        allDay: true,
        transparency: ICalEventTransparency.TRANSPARENT,
        summary,
        description: `Principal ${amount(row.principal)}, interest ${amount(row.interest)}, leaving ${amount(row.balance)}.\n${terms}`,
        alarms: [{ type: ICalAlarmType.display, trigger: ALARM_SECONDS_BEFORE, description: summary }],
      });
    }
  }
  return Buffer.from(`${calendar.toString()}\r\n`);
}
