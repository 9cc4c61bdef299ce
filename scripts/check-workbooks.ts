// Recalculates workbooks in LibreOffice, as sent and with their inputs changed, and compares each row with the engine.
// Usage: npm run check:workbooks [-- NUMBER_OF_MIXED_LOANS [SEED]]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ExcelJS from "exceljs";
import { buildSchedule } from "../src/core/schedule.js";
import { makeFile } from "../src/export/make.js";
import { comparison, HOME, LONGEST, ODD_NAMES, order, SHAPES, shaped } from "../test/export/loans.js";
import {
  changed,
  differences,
  type Edit,
  editsFor,
  formulaCells,
  mixedLoans,
  type Reader,
  readWorkbook,
  staleCells,
} from "../test/export/recalculation.js";

const SOFFICE = process.env.SOFFICE ?? "soffice";
// LibreOffice quietly stops converting after a couple of hundred files.
const BATCH = 50;

const [mixes = 20, seed] = process.argv.slice(2).map(Number);
if (spawnSync(SOFFICE, ["--version"]).error) {
  console.error(`Could not run "${SOFFICE}". Install LibreOffice, or set SOFFICE to the path of its soffice command.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "emi-workbooks-"));
const trials: { title: string; file: string; check: (read: Reader) => string[] }[] = [];
let rows = 0;
let asValues = 0;

/** Saves a copy without cached values, so that LibreOffice has to work out every cell. */
async function addTrial(
  title: string,
  data: Uint8Array,
  edits: Edit[],
  check: (read: Reader) => string[],
): Promise<void> {
  const workbook = await new ExcelJS.Workbook().xlsx.load(data);
  workbook.eachSheet((sheet) => {
    sheet.eachRow((row) => {
      row.eachCell((cell) => {
        if (cell.formula) cell.value = { formula: cell.formula };
      });
    });
  });
  for (const { sheet, address, value } of edits) workbook.getWorksheet(sheet).getCell(address).value = value;
  const file = `${trials.length}.xlsx`;
  await workbook.xlsx.writeFile(join(folder, file));
  trials.push({ title, file, check });
}

function recalculate(files: string[]): void {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const options = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...files];
  const { status, stderr } = spawnSync(SOFFICE, options, { cwd: folder });
  if (status !== 0) throw new Error(`LibreOffice failed: ${stderr}`);
}

try {
  const loans = [
    ...Object.entries(SHAPES).map(([title, terms]) => ({ title, loan: shaped(terms) })),
    ...mixedLoans(mixes, seed).map((loan) => ({ title: JSON.stringify(loan), loan })),
  ];
  for (const { title, loan } of loans) {
    const { data } = await makeFile(order("xlsx", loan));
    const book = readWorkbook(data);
    if (formulaCells(book).length === 0) {
      asValues++;
      continue;
    }
    const edits = editsFor(book, loan);
    const names = { ...book, Sheets: {} };
    await addTrial(title, data, [], (read) => [
      ...differences(names, read, loan),
      ...staleCells(readWorkbook(data), read),
    ]);
    await addTrial(`${title}, changed`, data, edits, (read) => differences(names, read, changed(loan)));
    rows += buildSchedule(loan).rows.length + buildSchedule(changed(loan)).rows.length;
  }
  const others = {
    "5,200 rows": order("xlsx", LONGEST),
    "repaid within a moratorium": order("xlsx", shaped({ ...SHAPES.moratorium, amount: "50000" })),
    "one payment in advance": order("xlsx", shaped({ ...SHAPES["one payment"], inAdvance: true })),
    "600% a year": order("xlsx", shaped({ annualRate: "600" })),
    comparison: comparison("xlsx", ODD_NAMES),
    "what-if": order("xlsx", { ...HOME, ...SHAPES.prepaid }, { baseline: HOME }),
  };
  for (const [title, each] of Object.entries(others)) {
    const { data } = await makeFile(each);
    await addTrial(title, data, [], (read) => staleCells(readWorkbook(data), read));
  }

  for (let from = 0; from < trials.length; from += BATCH)
    recalculate(trials.slice(from, from + BATCH).map(({ file }) => file));
  let failed = 0;
  for (const { title, file, check } of trials) {
    const { Sheets } = readWorkbook(readFileSync(join(folder, "out", file)));
    const faults = check((sheet, address) => Sheets[sheet]?.[address]?.v ?? "");
    if (faults.length > 0)
      console.log(`${++failed}. ${title}: ${faults.length} cells differ\n   ${faults.slice(0, 3).join("\n   ")}`);
  }
  console.log(`${trials.length - failed} of ${trials.length} workbooks match the engine (over ${rows} rows).`);
  console.log(`${asValues} of ${loans.length} loans are written as values, with nothing to recalculate.`);
  process.exitCode = failed > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
