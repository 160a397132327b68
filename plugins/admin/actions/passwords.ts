import { Refusal, type Context, type Text, type Ui } from "menuhall";

/** Longer than any password may be, so that it is the account's own rule that answers. */
const SECRET = { secret: true, maxLength: 1000 };

/** Lets every player change their own password, from Options. */
export function setUpPasswords(ctx: Context): void {
  ctx.action("changePassword", async ({ user, ui }) => {
    const current = await ui.input("admin-current-password", SECRET);
    if (!current) return;
    if (!(await ctx.accounts.checkPassword(user.id, current))) throw new Refusal("admin-wrong-password");
    const password = await askNewPassword(ctx, ui, "admin-new-password");
    if (!password) return;
    await ctx.accounts.setPassword(user.id, password, { stayOnline: true });
    user.speak("admin-password-changed");
  });
}

/** Asks twice, since what is typed cannot be read back. */
export async function askNewPassword(ctx: Context, ui: Ui, prompt: Text): Promise<string | undefined> {
  const password = await ui.input(prompt, SECRET);
  if (!password) return undefined;
  ctx.accounts.checkPasswordRules(password);
  const again = await ui.input("admin-repeat-password", SECRET);
  if (again && again !== password) throw new Refusal("admin-passwords-differ");
  return again;
}
