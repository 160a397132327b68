import { useLayoutEffect, useState } from "preact/hooks";
import { mirrorDepth } from "../back-button.ts";
import { focusIsLost, focusPlace, playerIsBusy } from "../focus.ts";
import { connection, logIn, resume } from "../net/connection.ts";
import { savedTokens, stayLoggedIn } from "../net/tokens.ts";
import { announce } from "../speech/announce.ts";
import { useStore } from "../store.ts";
import { boot, t } from "../words.ts";

const MIN_PASSWORD_LENGTH = 8;

type Form = "login" | "register" | "owner";

/** The code in the one-time link that creates the owner. */
export function ownerCode(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get("owner") ?? undefined;
}

/** Logging in and creating an account are separate forms, so that a mistyped name never makes an account. */
export function Login() {
  const { phase, notice, isHeard } = useStore(connection);
  const [form, setForm] = useState<Form>(ownerCode() ? "owner" : "login");
  const [mismatch, setMismatch] = useState(false);
  const isNew = form !== "login";
  const problem = mismatch ? t("passwords-differ") : notice;
  const other = isNew ? "login" : "register";
  const known = !isNew && savedTokens()?.username;

  useLayoutEffect(() => {
    document.title = `${t(form)} – ${boot.name}`;
    if (focusIsLost() || !playerIsBusy()) focusPlace();
    mirrorDepth(0, () => {});
  }, [form]);
  useLayoutEffect(() => {
    if (!notice || isHeard) return;
    announce(notice);
    // A new account's password has been checked here already, so it is the name that was refused.
    if (isNew) focusPlace();
  }, [notice]);

  function submit(element: HTMLFormElement): void {
    const { username, password, again, stay } = Object.fromEntries(new FormData(element)) as Record<
      string,
      string
    >;
    const differs = isNew && password !== again;
    const isShort = isNew && [...password!].length < MIN_PASSWORD_LENGTH;
    setMismatch(differs && !isShort);
    if (differs || isShort) {
      element.querySelector<HTMLInputElement>("[name=password]")!.focus();
      return announce(t(isShort ? "password-rule" : "passwords-differ"));
    }
    if (phase === "entering") return;
    stayLoggedIn(!!stay);
    logIn({
      type: isNew ? "register" : "authorize",
      username: username!,
      password: password!,
      locale: boot.words.locale,
      owner_code: form === "owner" ? ownerCode() : undefined,
    });
  }

  function switchForm(): void {
    setMismatch(false);
    connection.set({ notice: undefined });
    setForm(other);
  }

  const passwordKind = isNew ? "new-password" : "current-password";
  return (
    <main class="card screen-login">
      <h1 id="title">{t(form)}</h1>
      <p class="hint" id="intro">
        {t(
          form === "register" && boot.registration === "approval" ? "approval-intro" : `${form}-intro`,
          boot,
        )}
      </p>
      <form
        key={form}
        class="fields"
        aria-labelledby="title"
        aria-describedby="intro"
        onSubmit={(event) => {
          event.preventDefault();
          submit(event.currentTarget);
        }}
      >
        {problem && <p class="notice">{problem}</p>}
        <label class="field">
          {t("username")}
          <input
            name="username"
            required
            autocomplete="username"
            autocapitalize="none"
            spellcheck={false}
            data-place=""
          />
        </label>
        <label class="field">
          {t("password")}
          <input
            name="password"
            type="password"
            required
            autocomplete={passwordKind}
            aria-describedby={isNew ? "password-rule" : undefined}
          />
        </label>
        {isNew && (
          <p class="hint" id="password-rule">
            {t("password-rule")}
          </p>
        )}
        {isNew && (
          <label class="field">
            {t("password-again")}
            <input
              name="again"
              type="password"
              required
              autocomplete={passwordKind}
              aria-invalid={mismatch}
            />
          </label>
        )}
        <label class="check">
          <input name="stay" type="checkbox" defaultChecked />
          {t("stay")}
        </label>
        <button class="primary" aria-disabled={phase === "entering" || undefined}>
          {t(form)}
        </button>
      </form>
      {known && <button onClick={() => resume()}>{t("continue", { name: known })}</button>}
      {other === "register" && boot.registration === "closed" ? (
        <p class="hint switch-form">{t("registration-closed")}</p>
      ) : (
        <p class="hint switch-form">
          <span id="switch-hint">{t(`${other}-instead`)}</span>{" "}
          <button class="link" aria-describedby="switch-hint" onClick={switchForm}>
            {t(other)}
          </button>
        </p>
      )}
    </main>
  );
}
