import {
  RESTJSONErrorCodes as Code,
  MessageFlags,
  type RepliableInteraction,
  InteractionResponseType as Response,
  Routes,
} from "discord.js";
import { type Reply, replyOf } from "../../chat/reply.js";
import { SLOW_DOWN } from "../exchange.js";
import { type Outlet, type Page, type Shown, showReply } from "../outlet.js";
import { draw, EMBED, withOrWithoutFiles } from "./draw.js";
import { isRefusal } from "./rest.js";

const ANSWERED_PRIVATELY = replyOf("info", "Answered privately.");

/** Follows an interaction from its one acknowledgement to its last message. */
export class InteractionOutlet implements Outlet {
  readonly markup = EMBED;
  readonly refusesFiles: boolean;
  readonly howToAnswer?: string;
  private acknowledgement?: Promise<boolean>;
  /** A "thinking" message that is still to be filled in. Who sees it was fixed when it was sent. */
  private placeholder?: "public" | "ephemeral";

  /** `isPrivate` is the person's choice; without one, a personal reply is ephemeral. */
  constructor(
    private readonly interaction: RepliableInteraction,
    private readonly isDirect: boolean,
    private readonly isPrivate?: boolean,
  ) {
    const { appPermissions: granted } = interaction;
    this.refusesFiles = interaction.inGuild() && granted.bitfield !== 0n && !granted.has("AttachFiles");
    if (!isDirect) this.howToAnswer = isPrivate ? "Answer with /emi, with private set to True." : "Answer with /emi.";
  }

  /** Acknowledges before the reply is known. After a press this commits to nothing. */
  async defer(): Promise<void> {
    if (this.interaction.isButton()) await this.holdPressed();
    else await this.think(this.isEphemeral());
  }

  async announceFiles(reply: Reply): Promise<void> {
    await (this.mayReplace(reply) ? this.holdPressed() : this.think(this.isEphemeral(reply)));
  }

  show(page: Page, over?: string): Promise<Shown> {
    return withOrWithoutFiles(page, async (tried) => {
      await (over && this.mayReplace(page.reply) ? this.replace(tried) : this.add(tried));
      return {};
    });
  }

  /** A command cannot be acknowledged in silence, so it is told why again. */
  async dismiss(): Promise<void> {
    await (this.interaction.isButton() ? this.holdPressed() : showReply(this, SLOW_DOWN));
  }

  /** False if the interaction was acknowledged before. */
  async acknowledge(type: Response, data?: object): Promise<boolean> {
    if (this.acknowledgement) return this.acknowledgement.then(() => false);
    const { client, id, token } = this.interaction;
    const request = { body: { type, data }, auth: false };
    this.acknowledgement = client.rest.post(Routes.interactionCallback(id, token), request).then(
      () => true,
      (error: unknown) => {
        // The first try got through, and only its response was lost.
        if (isRefusal(error, Code.InteractionHasAlreadyBeenAcknowledged)) return true;
        throw error;
      },
    );
    return this.acknowledgement;
  }

  private isEphemeral(reply?: Reply): boolean {
    return this.isPrivate ?? (!this.isDirect && reply?.isPersonal === true);
  }

  /** Something personal never takes the place of a message that others can read. */
  private mayReplace(reply: Reply): boolean {
    return this.interaction.isButton() && reply.replaces === true && this.isEphemeral(reply) === this.isEphemeral();
  }

  private async holdPressed(): Promise<void> {
    await this.acknowledge(Response.DeferredMessageUpdate);
  }

  private async think(isEphemeral: boolean): Promise<void> {
    if (this.acknowledgement) return;
    this.placeholder = isEphemeral ? "ephemeral" : "public";
    await this.acknowledge(Response.DeferredChannelMessageWithSource, {
      flags: isEphemeral ? MessageFlags.Ephemeral : 0,
    });
  }

  private async editOriginal(page: Page): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    await client.rest.patch(Routes.webhookMessage(applicationId, token), { ...draw(page, EMBED), auth: false });
    this.placeholder = undefined;
  }

  private async replace(page: Page): Promise<void> {
    if (!(await this.acknowledge(Response.UpdateMessage, draw(page, EMBED).body))) await this.editOriginal(page);
  }

  private async add(page: Page): Promise<void> {
    const isEphemeral = this.isEphemeral(page.reply);
    const drawn = draw(page, EMBED);
    const body = { ...drawn.body, flags: isEphemeral ? MessageFlags.Ephemeral : 0 };
    if (await this.acknowledge(Response.ChannelMessageWithSource, body)) return;
    if (this.placeholder === "public" && isEphemeral) await showReply(this, ANSWERED_PRIVATELY);
    if (this.placeholder) return this.editOriginal(page);
    const { client, applicationId, token } = this.interaction;
    await client.rest.post(Routes.webhook(applicationId, token), { body, files: drawn.files, auth: false });
  }
}
