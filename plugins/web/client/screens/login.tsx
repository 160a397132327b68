import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { mirrorDepth } from "../back-button.ts";
import { focusIsLost, focusPlace, playerIsBusy } from "../focus.ts";
import { isBare } from "../keys/keyboard.ts";
import { connection, logIn, resume } from "../net/connection.ts";
import { savedTokens, stayLoggedIn } from "../net/tokens.ts";
import { Phrase, word } from "../parts/phrase.tsx";
import { announce, waitForFocus } from "../speech/announce.ts";
import { Store, useStore } from "../store.ts";
import { boot, t } from "../words.ts";

/** The server's rule, repeated so that a password is refused before it is typed a second time. */
const PASSWORD_LENGTH = { min: 8, max: 256 };

type Form = "login" | "register" | "owner";
type FieldName = "username" | "password" | "again";

/** The code in the one-time link that creates the owner. */
export function ownerCode(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get("owner") ?? undefined;
}

/** Which form is shown to someone who is not logged in. `serial` counts the changes. */
export const loginForm = new Store({ form: (ownerCode() ? "owner" : "login") as Form, serial: 0 });

/** Logging in and creating an account are separate forms, so that a mistyped name never makes an account. */
export function Login({ form }: { form: Form }) {
  const { phase, notice, isHeard } = useStore(connection);
  const fields = useRef<HTMLFormElement>(null);
  const id = useId();
  const [slip, setSlip] = useState<string>();
  const isNew = form !== "login";
  const problem = slip ? t(slip) : notice;
  const other = isNew ? "login" : "register";
  const known = !isNew && phase !== "in" && savedTokens()?.username;
  const field = (name: FieldName | "stay") => fields.current!.elements.namedItem(name) as HTMLInputElement;

  useLayoutEffect(() => {
    document.title = `${t(form)} – ${boot.name}`;
    if (focusIsLost() || !playerIsBusy()) focusPlace();
    mirrorDepth(0, () => {});
    // Whoever logs out next wants to log in, however they came.
    return () => void (connection.state.phase === "in" && loginForm.set({ form: "login" }));
  }, []);
  useLayoutEffect(() => {
    if (!notice || isHeard || !fields.current!.closest(".scene")) return;
    announce(notice);
    // A new account's password has been checked here already, so it is the name that was refused.
    if (isNew) focusPlace();
  }, [notice]);

  function complain(name: FieldName, message: string): void {
    setSlip(message);
    // Once drawn, the field has lost its hint, which would say the same again.
    queueMicrotask(() => field(name).focus());
    waitForFocus();
    announce(t(message));
  }

  /** Gives whether a new password may be asked for a second time. */
  function checkPassword(): boolean {
    const { length } = [...field("password").value];
    const isFine = length >= PASSWORD_LENGTH.min && length <= PASSWORD_LENGTH.max;
    if (!isFine) complain("password", length < PASSWORD_LENGTH.min ? "password-rule" : "password-too-long");
    return isFine;
  }

  function submit(): void {
    const [username, password] = [field("username").value, field("password").value];
    if (!username.trim()) return complain("username", "username-needed");
    if (!password) return complain("password", "password-needed");
    if (isNew && !checkPassword()) return;
    if (isNew && !field("again").value)
      return field("again").matches(":focus") ? complain("again", "again-needed") : field("again").focus();
    if (isNew && password !== field("again").value) return complain("password", "passwords-differ");
    setSlip(undefined);
    if (phase === "entering") return;
    stayLoggedIn(field("stay").checked);
    logIn({
      type: isNew ? "register" : "authorize",
      username,
      password,
      locale: boot.words.locale,
      owner_code: form === "owner" ? ownerCode() : undefined,
    });
  }

  function switchForm(): void {
    connection.set({ notice: undefined });
    loginForm.set({ form: other, serial: loginForm.state.serial + 1 });
  }

  const passwordKind = isNew ? "new-password" : "current-password";
  return (
    <div class="card screen-login">
      <h1>{word(form)}</h1>
      <p class="hint" id={`${id}intro`}>
        {word(
          form === "register" && boot.registration === "approval" ? "approval-intro" : `${form}-intro`,
          boot,
        )}
      </p>
      <form
        ref={fields}
        class="fields"
        role="none"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        {problem && (
          <p class="notice">
            <Phrase text={problem} />
          </p>
        )}
        <label class="field">
          {word("username")}
          <input
            name="username"
            aria-label={t("pair", { name: t(form), text: t("username") })}
            aria-describedby={isNew && !problem ? `${id}intro` : undefined}
            autocomplete="username"
            autocapitalize="none"
            spellcheck={false}
            data-place=""
          />
        </label>
        <label class="field">
          {word("password")}
          <input
            name="password"
            type="password"
            autocomplete={passwordKind}
            aria-describedby={isNew && !slip ? "password-rule" : undefined}
            onKeyDown={(event) => {
              if (isNew && isBare(event, "Tab") && event.currentTarget.value && !checkPassword())
                event.preventDefault();
            }}
          />
        </label>
        {isNew && (
          <p class="hint" id="password-rule">
            {word("password-rule")}
          </p>
        )}
        {isNew && (
          <label class="field">
            {word("password-again")}
            <input
              name="again"
              type="password"
              autocomplete={passwordKind}
              onFocus={() => field("password").value && checkPassword()}
            />
          </label>
        )}
        <label class="check">
          <input name="stay" type="checkbox" defaultChecked />
          {word("stay")}
        </label>
        <button class="primary" aria-disabled={phase === "entering" || undefined}>
          {word(form)}
        </button>
      </form>
      {known && <button onClick={() => resume()}>{word("continue", { name: known })}</button>}
      {other === "register" && boot.registration === "closed" ? (
        <p class="hint switch-form">{word("registration-closed")}</p>
      ) : (
        <p class="hint switch-form">
          <span id={`${id}switch`}>{word(`${other}-instead`)}</span>{" "}
          <button class="link" aria-describedby={`${id}switch`} onClick={switchForm}>
            {word(other)}
          </button>
        </p>
      )}
    </div>
  );
}
