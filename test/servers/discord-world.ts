/** The people, server and channels of the local Discord. */

const EPOCH = 1_420_070_400_000;
let count = 0;

export function snowflake(at = Date.now()): string {
  return String((BigInt(at - EPOCH) << 22n) + BigInt(count++ % 2 ** 22));
}

export const PERMISSION = {
  manageGuild: 1n << 5n,
  view: 1n << 10n,
  send: 1n << 11n,
  embed: 1n << 14n,
  attach: 1n << 15n,
  history: 1n << 16n,
  sendInThreads: 1n << 38n,
};
const { manageGuild, view, send, embed, attach, history, sendInThreads } = PERMISSION;
const MEMBER = view | send | embed | attach | history | sendInThreads;

export const DISCORD_BOT = { id: "900000000000000001", username: "emi-bot", discriminator: "0", bot: true };
export const USERS = { asha: "100000000000000042", ben: "100000000000000043", admin: "100000000000000044" };
/** With two shards it falls on shard 1, and direct messages on shard 0. */
export const GUILD = String((100_000_000_001n << 22n) + 1n);
export const CHANNELS = {
  general: "300000000000000001",
  thread: "300000000000000002",
  noFiles: "300000000000000003",
  noEmbeds: "300000000000000004",
  noHistory: "300000000000000005",
  readOnly: "300000000000000006",
};
const DENIED = {
  [CHANNELS.noFiles]: attach,
  [CHANNELS.noEmbeds]: embed,
  [CHANNELS.noHistory]: history,
  [CHANNELS.readOnly]: send,
};
const ADMIN_ROLE = "400000000000000001";

export const isInGuild = (channel: string) => channel.startsWith("3");
/** A person's direct-message channel with the bot. */
export const dmOf = (user: string) => `2${user.slice(1)}`;
export const userOf = (id: string) => ({ id, username: `user${id.slice(-4)}`, discriminator: "0" });
export const botPermissionsIn = (channel: string) => MEMBER & ~(DENIED[channel] ?? 0n);

export function memberOf(user: string) {
  const isAdmin = user === USERS.admin;
  const permissions = String(isAdmin ? MEMBER | manageGuild : MEMBER);
  return { roles: isAdmin ? [ADMIN_ROLE] : [], joined_at: "2026-01-01T00:00:00Z", flags: 0, permissions };
}

export function guild() {
  const { thread, ...channels } = CHANNELS;
  return {
    id: GUILD,
    name: "Borrowers",
    owner_id: "100000000000000001",
    roles: [
      { id: GUILD, name: "@everyone", permissions: String(MEMBER) },
      { id: ADMIN_ROLE, name: "Admins", permissions: String(manageGuild) },
    ],
    members: [{ ...memberOf(DISCORD_BOT.id), user: DISCORD_BOT }],
    channels: Object.entries(channels).map(([name, id]) => {
      const overwrite = { id: DISCORD_BOT.id, type: 1, allow: "0", deny: String(DENIED[id] ?? 0n) };
      return { id, name, type: 0, permission_overwrites: [overwrite] };
    }),
    threads: [{ id: thread, name: "thread", type: 11, guild_id: GUILD, parent_id: CHANNELS.general }],
  };
}
