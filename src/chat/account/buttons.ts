import type { Button } from "../reply.js";

// Old messages keep their buttons, so these names never change.
type Action = "paid" | "snooze" | "stop" | "show" | "remind" | "calendar";

const PREFIX = "my";

/** These act on the state of their own message, as the calculator's buttons do. */
export const UNDO: Button = { label: "Undo", data: "undo" };
export const ERASE: Button = { label: "Yes, erase it all", data: "erase" };
export const CANCEL: Button = { label: "No", data: "cancel" };

/** The data names only a loan. Whose account it is looked for in comes from the platform, so forging it gains nothing. */
export function accountButton(label: string, action: Action, ...values: string[]): Button {
  return { label, data: [PREFIX, action, ...values].join(":") };
}

export function isAccountButton(data: string): boolean {
  return data.startsWith(`${PREFIX}:`);
}

/** A button for each of the first loans. */
export function loanButtons(loans: { id: string; name: string }[], action: Action): Button[][] {
  const buttons = loans.slice(0, 9).map(({ id, name }) => accountButton(name, action, id));
  return [0, 3, 6].map((at) => buttons.slice(at, at + 3)).filter((row) => row.length > 0);
}
