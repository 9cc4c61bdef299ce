import { answerMessage, buildSchedule, readMessage } from "emi-bot";

const [loan] = readMessage("800k at 11.5% for 4 years", { today: "2027-01-05" });
const { emi, rows } = buildSchedule(loan);
console.log(emi, rows.length, rows[0].dueDate, rows[0].interest);

const { kind, missing } = answerMessage("800k for 4 years");
console.log(kind, missing.join());
