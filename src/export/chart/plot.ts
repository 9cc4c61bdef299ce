import { createCanvas } from "@napi-rs/canvas";
import {
  BarController,
  BarElement,
  Chart,
  type ChartDataset,
  type ChartItem,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from "chart.js";
import { compact } from "../../format/money.js";
import { COLOURS } from "../palette.js";
import { FONT_FAMILY, type Pen, TEXT_SIZE } from "./pen.js";
import type { Point } from "./series.js";

Chart.register(BarController, BarElement, Filler, LinearScale, LineController, LineElement, PointElement);
Chart.defaults.font.family = FONT_FAMILY;
Chart.defaults.font.size = TEXT_SIZE - 2;
Chart.defaults.color = COLOURS.muted;

// Fixed, so that the time axes of two plots line up.
const AMOUNT_AXIS_WIDTH = 120;
const MOST_TIME_LABELS = 12;

export interface Plot {
  type: "bar" | "line";
  datasets: ChartDataset<"bar" | "line", Point[]>[];
  currency: string | undefined;
  /** The length of the time axis. */
  steps: number;
  height: number;
}

/** A label stands under the middle of its bar, or at the point that a line has reached after that many steps. */
function timeTicks({ type, steps }: Plot): { value: number }[] {
  const every = [1, 2, 5, 10].find((size) => steps / size <= MOST_TIME_LABELS) ?? 20;
  const counts = Array.from({ length: Math.floor(steps / every) }, (_, index) => (index + 1) * every);
  if (type === "line") return [0, ...counts].map((value) => ({ value }));
  return (every > 2 ? [1, ...counts] : counts).map((count) => ({ value: count - 0.5 }));
}

export function drawPlot(pen: Pen, plot: Plot): void {
  const { type, datasets, currency, steps, height } = plot;
  const canvas = createCanvas(pen.width, height);
  const chart = new Chart(canvas as unknown as ChartItem, {
    type,
    data: { datasets },
    options: {
      animation: false,
      responsive: false,
      devicePixelRatio: 1,
      layout: { autoPadding: false, padding: { right: 28 } },
      scales: {
        x: {
          type: "linear",
          min: 0,
          max: steps,
          offset: false,
          stacked: type === "bar",
          grid: { display: false, offset: false },
          border: { color: COLOURS.muted, width: 2 },
          ticks: { autoSkip: false, maxRotation: 0, callback: (value) => Math.ceil(Number(value)) },
          afterBuildTicks: (axis) => {
            axis.ticks = timeTicks(plot);
          },
          afterFit: (axis) => {
            axis.paddingRight = 0;
          },
        },
        y: {
          min: 0,
          stacked: type === "bar",
          grid: { color: COLOURS.rule, lineWidth: 2, drawTicks: false },
          border: { display: false },
          ticks: { maxTicksLimit: 6, precision: 0, padding: 12, callback: (value) => compact(BigInt(value), currency) },
          afterFit: (axis) => {
            axis.width = AMOUNT_AXIS_WIDTH;
          },
        },
      },
    },
  });
  const { y } = pen;
  pen.draw((context) => {
    context.drawImage(canvas, 0, y);
    chart.destroy();
  });
  pen.y += height;
}
