import { type APIChannel, type Client, Events, GatewayDispatchEvents, REST, Routes, Status } from "discord.js";
import { Lanes } from "../lanes.js";
import { showReply } from "../outlet.js";
import type { Host, Platform } from "../platform.js";
import { keepConnected, PATIENCE, type Patience } from "../retry.js";
import { ChannelOutlet } from "./channel-outlet.js";
import { Connection, type Shards } from "./client.js";
import { definitions, inviteLink } from "./commands.js";
import { answerInteraction } from "./interactions.js";
import { answerInChannel, questionOf, type RawMessage } from "./messages.js";
import { isForbidden, isUnreachable, redacted, restOptions } from "./rest.js";

export interface DiscordOptions {
  token: string;
  apiRoot?: string;
  /** This replica's shards, out of `count`. By default it runs as many as Discord recommends. */
  shards?: Shards;
  patience?: Patience;
}

/** Discord resets the token of a bot that logs in 1,000 times in a day. */
const LONGEST_PAUSE_MS = 120_000;

export function discordPlatform(host: Host, options: DiscordOptions): Platform {
  const { apiRoot, shards, patience = PATIENCE } = options;
  const token = options.token.replace(/^Bot /, "");
  const transport = restOptions(apiRoot, patience);
  // Apart from the client's own, so that reminders and replies in flight do not depend on the gateway.
  const rest = new REST(transport).setToken(token);
  const stopping = new AbortController();
  const { signal } = stopping;
  const onError = (error: unknown): void => host.onError(redacted(error));
  const lanes = new Lanes((error) => {
    // Being blocked or denied a channel is no fault.
    if (!isForbidden(error)) onError(error);
  });
  let current: Client | undefined;
  let running: Promise<void> | undefined;

  function onMessage(client: Client, message: RawMessage, isEdit: boolean): void {
    const text = client.user && !signal.aborted ? questionOf(message, client.user.id, isEdit) : undefined;
    if (text === undefined) return;
    void lanes.run(message.channel_id, () => answerInChannel(host, client, rest, message, { text, isEdit }));
  }

  function onReady({ application }: Client<true>): void {
    host.log.info(`Discord is ready. Add the bot to a server: ${inviteLink(application.id)}`);
    // Commands are global, so one replica is enough to register them.
    if (shards && !shards.ids.includes(0)) return;
    rest.put(Routes.applicationCommands(application.id), { body: definitions() }).catch(onError);
  }

  function session(onHealthy: () => void): Promise<void> {
    const connection = new Connection(transport, shards);
    const { client } = connection;
    current = client;
    client.on(Events.Error, onError).on(Events.ShardError, onError);
    client.once(Events.ClientReady, onHealthy).once(Events.ClientReady, onReady);
    client.on(Events.InteractionCreate, (interaction) => signal.aborted || answerInteraction(host, lanes, interaction));
    client.ws.on(GatewayDispatchEvents.MessageCreate, (message) => onMessage(client, message, false));
    client.ws.on(GatewayDispatchEvents.MessageUpdate, (message) => onMessage(client, message, true));
    return connection.run(token, signal);
  }

  return {
    run() {
      const { firstPauseMs } = patience;
      running = keepConnected(session, { signal, firstPauseMs, longestPauseMs: LONGEST_PAUSE_MS, onError });
      return running;
    },
    async stop() {
      stopping.abort();
      await Promise.all([running?.catch(() => {}), lanes.drained()]);
    },
    isConnected: () => current?.isReady() === true && current.ws.shards.every(({ status }) => status === Status.Ready),
    async notify(person, reply, key) {
      try {
        const body = { recipient_id: person.split(":")[1] };
        const { id } = (await rest.post(Routes.userChannels(), { body })) as APIChannel;
        await showReply(new ChannelOutlet(rest, { channel: id, key: `${person} ${key}` }), reply);
        return "sent";
      } catch (error) {
        if (isUnreachable(error)) return "blocked";
        throw redacted(error);
      }
    },
  };
}
