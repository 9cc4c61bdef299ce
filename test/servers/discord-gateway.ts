import type { Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";

const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);

export interface Session {
  id: string;
  shard: [id: number, count: number];
  intents: number;
  socket?: WebSocket;
  sequence: number;
  /** Events kept for a resume. */
  backlog: { s: number; json: string }[];
}

export interface GatewayHost {
  token: string;
  gatewayUrl: string;
  /** What READY says, and the guilds that follow it. */
  welcome(): { ready: object; guilds: { id: string }[] };
}

/** Direct messages go to shard 0. */
function serves({ shard: [id, count] }: Session, guild?: string): boolean {
  return id === (guild ? Number((BigInt(guild) >> 22n) % BigInt(count)) : 0);
}

/** Discord's gateway: hello, heartbeats, identify, shards, and resume with a replay of what was missed. */
export class Gateway {
  sessions: Session[] = [];
  connections = 0;
  identifies = 0;
  resumes = 0;
  /** Closes every identify with this code. */
  rejectsWith?: number;
  /** How many more handshakes get a 502. */
  failingHandshakes = 0;
  private server: WebSocketServer;
  private host: GatewayHost;

  constructor(http: Server, host: GatewayHost) {
    this.host = host;
    this.server = new WebSocketServer({
      server: http,
      verifyClient: (_info, accept) => accept(this.failingHandshakes-- <= 0, 502),
    });
    this.server.on("connection", (socket) => {
      this.connections++;
      socket.on("error", () => socket.terminate());
      socket.on("message", (raw) => this.receive(socket, JSON.parse(String(raw))));
      socket.on("close", (code) => {
        if (code === 1000) this.sessions = this.sessions.filter((session) => session.socket !== socket);
      });
      socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    });
  }

  /** Sends an event to each session that serves its guild and has the intent. */
  dispatch(type: string, data: { guild_id?: string }, intent = 0): void {
    for (const session of this.sessions) {
      if (serves(session, data.guild_id) && (session.intents & intent) === intent) this.send(session, type, data);
    }
  }

  /** Cuts every connection, or closes it with a code. Sessions can resume. */
  drop(code?: number): void {
    for (const socket of this.server.clients) {
      if (code) socket.close(code);
      else socket.terminate();
    }
  }

  private send(session: Session, t: string, d: object): void {
    const s = ++session.sequence;
    const json = JSON.stringify({ op: 0, t, s, d });
    if (session.backlog.push({ s, json }) > 2000) session.backlog.splice(0, 1000);
    if (session.socket?.readyState === 1) session.socket.send(json);
  }

  private receive(socket: WebSocket, { op, d }): void {
    if (op === 1) socket.send(JSON.stringify({ op: 11 }));
    else if ((op === 2 || op === 6) && d.token !== this.host.token) socket.close(4004);
    else if (op === 2) this.identify(socket, d);
    else if (op === 6) this.resume(socket, d);
  }

  private identify(socket: WebSocket, { intents, shard = [0, 1] }): void {
    const id = `session-${++this.identifies}`;
    const code = this.rejectsWith || (intents & PRIVILEGED_INTENTS && 4014) || (shard[0] >= shard[1] && 4010);
    if (code) {
      socket.close(code);
      return;
    }
    const session = { id, shard, intents, socket, sequence: 0, backlog: [] };
    const { ready, guilds } = this.host.welcome();
    const own = guilds.filter((guild) => serves(session, guild.id));
    const listed = own.map((guild) => ({ id: guild.id, unavailable: true }));
    this.send(session, "READY", {
      ...ready,
      v: 10,
      shard,
      guilds: listed,
      session_id: id,
      resume_gateway_url: this.host.gatewayUrl,
    });
    for (const guild of own) this.send(session, "GUILD_CREATE", guild);
    this.sessions.push(session);
  }

  private resume(socket: WebSocket, { session_id: id, seq }): void {
    const session = this.sessions.find((known) => known.id === id);
    if (!session) {
      socket.send(JSON.stringify({ op: 9, d: false }));
      return;
    }
    this.resumes++;
    session.socket = socket;
    for (const { s, json } of session.backlog) if (s > seq) socket.send(json);
    this.send(session, "RESUMED", {});
  }
}
