import type { Button } from "../reply.js";

// Old messages keep their buttons, so these names never change.
export type Action = "paid" | "snooze" | "stop" | "undo" | "show" | "loans" | "remind" | "forget" | "keep";

const PREFIX = "my";

/** The data names only a loan. Whose account it is looked for in comes from the platform, so forging it gains nothing. */
export function accountButton(label: string, action: Action, ...values: (string | number)[]): Button {
  return { label, data: [PREFIX, action, ...values].join(":") };
}

export function readAccountButton(data: string): { action: string; values: string[] } | undefined {
  const [prefix, action = "", ...values] = data.split(":");
  return prefix === PREFIX ? { action, values } : undefined;
}
