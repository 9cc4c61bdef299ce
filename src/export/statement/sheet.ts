import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import type { IsoDate } from "../../core/loan.js";
import { NOT_ADVICE } from "../../format/loan.js";
import { dateOf } from "../../format/time.js";
import { FONT_FILES } from "../font.js";
import { COLOURS } from "../palette.js";

// In points, on A4.
const LEFT = 44;
export const WIDTH = 507;
const TOP = 70;
const BOTTOM = 780;

export interface Style {
  size?: number;
  bold?: boolean;
  colour?: string;
}

export interface Column {
  width: number;
  align: "left" | "right";
}

export interface RowStyle extends Style {
  height: number;
  fill?: string;
  ruled?: boolean;
}

/** A PDF that is written from top to bottom, with a head and a foot on every page. */
export class Sheet {
  y = TOP;
  private readonly pdf: PDFKit.PDFDocument;

  constructor(
    private readonly title: string,
    private readonly today: IsoDate,
    private readonly printable: (text: string) => string,
  ) {
    const info = { Title: title, Creator: "emi-bot", CreationDate: new Date(today) };
    this.pdf = new PDFDocument({
      size: "A4",
      margin: 0,
      bufferPages: true,
      font: FONT_FILES.regular,
      info,
      lang: "en",
    });
  }

  newPage(): void {
    this.pdf.addPage();
    this.y = TOP;
  }

  /** Turns the page unless `height` still fits on it, and says whether it did. */
  makeRoom(height: number): boolean {
    const isFull = this.y + height > BOTTOM;
    if (isFull) this.newPage();
    return isFull;
  }

  paragraph(text: string, style: Style = {}): void {
    const options = { width: WIDTH, lineGap: 1.5 };
    const height = this.use(style).heightOfString(this.printable(text), options);
    this.makeRoom(height);
    this.use(style).text(this.printable(text), LEFT, this.y, options);
    this.y += height + 1;
  }

  /** `keep` is how much of what follows must fit under it. */
  heading(text: string, keep = 30): void {
    if (!this.makeRoom(32 + keep) && this.y > TOP) this.y += 14;
    this.paragraph(text, { bold: true, size: 11.5, colour: COLOURS.principal });
    this.y += 2;
  }

  /** One line of cells. Text too long for its cell is set smaller, never cut. */
  row(columns: Column[], cells: string[], style: RowStyle): void {
    const { height, fill, ruled, size = 9 } = style;
    const padding = 4;
    if (fill) this.pdf.rect(LEFT, this.y, WIDTH, height).fill(fill);
    let x = LEFT;
    for (const [index, { width, align }] of columns.entries()) {
      const text = this.printable(cells[index] ?? "");
      const natural = this.use(style).widthOfString(text);
      const scale = Math.min(1, Math.max(1, width - 2 * padding) / natural);
      const left = align === "left" ? x + padding : x + width - padding - natural * scale;
      if (text)
        this.pdf.fontSize(size * scale).text(text, left, this.y + height / 2, { lineBreak: false, baseline: "middle" });
      if (text && ruled) this.pdf.rect(x, this.y + height, width, 0.5).fill(COLOURS.rule);
      x += width;
    }
    this.y += height;
  }

  picture(png: Buffer, heightOverWidth: number): void {
    const height = Math.min(WIDTH * heightOverWidth, BOTTOM - TOP);
    if (!this.makeRoom(height + 18)) this.y += 18;
    this.pdf.image(png, LEFT, this.y, { fit: [WIDTH, height] });
    this.y += height;
  }

  bookmark(title: string): void {
    this.pdf.outline.addItem(title);
  }

  finish(): Promise<Uint8Array> {
    const { count } = this.pdf.bufferedPageRange();
    const columns: Column[] = [
      { width: WIDTH - 90, align: "left" },
      { width: 90, align: "right" },
    ];
    const style = { height: 16, size: 8, colour: COLOURS.muted };
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.y = TOP - 32;
      this.row(columns, [this.title, dateOf(this.today)], { ...style, ruled: true });
      this.y = BOTTOM + 8;
      this.row(columns, [NOT_ADVICE, `Page ${page + 1} of ${count}`], style);
    }
    this.pdf.end();
    return buffer(this.pdf);
  }

  private use({ size = 9, bold, colour = COLOURS.ink }: Style): PDFKit.PDFDocument {
    return this.pdf
      .font(bold ? FONT_FILES.bold : FONT_FILES.regular)
      .fontSize(size)
      .fillColor(colour);
  }
}
