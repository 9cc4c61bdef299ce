// What reading a message costs, and how that grows with its length.
import { readMeaning } from "../src/parse/reader.js";
import { scan } from "../src/parse/scan.js";
import { heapHeldBy, micros, race, report, warmUp } from "./measure.js";

const setting = { today: "2026-12-21" };

const readPlain = (call: number): unknown => readMeaning(`${100 + (call % 900)}k at 11.5% for 4 years`, setting);
warmUp(readPlain);
const [plain = 0] = race(readPlain);
console.log(`Reading a plain message takes ${micros(plain)}`);

const FILLERS = [
  "1 ",
  "1,",
  "9",
  "a",
  "lakh",
  "5% ",
  "5L 10% 3y or ",
  "prepay 1k after 2 months ",
  "no fee ",
  "5 at the start 9L ",
  "put 5k into the loan ",
  "9L 5% 3y zork 5k a quarter ",
  "3y 4, vs ",
  "one ",
  "flat ",
  " ",
  "\n",
  "😀",
  "साल ",
  "8% then ",
  "- ",
  "1.",
  "fee 1k ",
  "3 years ",
  "5 jan ",
  "5m ",
  "salary 5k ",
  "interest only 1y ",
  "of 3 years ",
  "5L or ",
  "8% to 9% more ",
  "5% monthly ",
  "prepay 1k monthly for 2 years, ",
  "for 20 ",
  "rate up 5k? ",
  "5 mil al 9% a 3 años, ",
  "кредит 5 млн под 9% ",
];
const reading = (filler: string, length: number): ((call: number) => unknown) => {
  const text = filler.repeat(length).slice(0, length);
  // The same text twice running would be scanned only once.
  const texts = [text, `${text.slice(0, -1)}~`];
  return (call) => readMeaning(texts[call % 2] ?? "", setting);
};
const growths = FILLERS.map((filler) => {
  const [long = 0, short = 0] = race(reading(filler, 4000), reading(filler, 400));
  return { filler, ratio: long / short, detail: `${JSON.stringify(filler)} repeated, ${micros(long, short)}` };
}).sort((a, b) => b.ratio - a.ratio);
if (process.argv.includes("--each")) console.log(growths.map(({ ratio, detail }) => `${ratio.toFixed(1)} ${detail}`));
report("Ten times the characters, times the time at worst", growths[0]?.ratio ?? 0, { atMost: 15 }, growths[0]?.detail);

const tokens =
  (length: number) =>
  (call: number): unknown =>
    scan(`${call}L at 10% for 3 years, `.repeat(length).slice(0, length));
report("Ten times the characters, times the memory", heapHeldBy(tokens(4000)) / heapHeldBy(tokens(400)), {
  atMost: 15,
});
