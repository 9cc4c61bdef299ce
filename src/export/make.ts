import { fileName } from "./name.js";
import type { FileOrder, MadeFile } from "./order.js";
import { reportOf } from "./report.js";

export async function makeFile(order: FileOrder): Promise<MadeFile> {
  if (order.format !== "csv") throw new Error(`No writer for ${order.format}`);
  const { write } = await import("./csv.js");
  return { name: fileName(order), mimeType: "text/csv", data: write(reportOf(order)) };
}
