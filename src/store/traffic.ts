export type Allowance = "allowed" | "firstRefusal" | "refused";

/** Short-lived facts that replicas must agree on. No method rejects: without a database, traffic flows. */
export interface Traffic {
  /** False for an update that was seen before. */
  isNew(update: string): Promise<boolean>;
  /** Counts one more message or file against the person's rate limit. */
  allow(person: string, kind: "message" | "file"): Promise<Allowance>;
  /** Keeps a short note, such as which message answered a question, for two days. */
  remember(person: string, key: string, value: string): Promise<void>;
  recall(person: string, key: string): Promise<string | undefined>;
}
