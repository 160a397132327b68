import type { Context, Preference } from "menuhall";

/** The option of hearing a sound at one's turn. The words are spoken either way. */
export function setUpTurnSound(ctx: Context): Preference<boolean> {
  const turnSound = ctx.preference("turnSound", true);
  ctx.condition("hearsTurn", ({ user }) => turnSound.get(user));
  ctx.action("toggleTurnSound", ({ user }) => turnSound.set(user, !turnSound.get(user)));
  return turnSound;
}
