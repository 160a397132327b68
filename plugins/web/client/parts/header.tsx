import { connection } from "../net/connection.ts";
import { settings } from "../settings.ts";
import { useStore } from "../store.ts";
import { boot, t } from "../words.ts";
import { Icon } from "./icon.tsx";
import { openPanel } from "./panels.tsx";

export function Header() {
  const { sounds } = useStore(settings);
  const { phase, username, notice } = useStore(connection);
  return (
    <header>
      <div class="bar">
        <p class="brand">
          <img src="web/icon.svg" alt="" width="28" height="28" />
          <bdi>{boot.name}</bdi>
        </p>
        {username && <bdi class="who">{username}</bdi>}
        <button class="quiet" aria-pressed={!sounds} onClick={() => settings.set({ sounds: !sounds })}>
          <Icon name={sounds ? "sound" : "muted"} />
          <span class="wide-only">{t("mute")}</span>
        </button>
        <button class="quiet" aria-haspopup="dialog" onClick={() => openPanel("keys")}>
          <Icon name="keys" />
          <span class="wide-only">{t("keys")}</span>
        </button>
        <button class="quiet" aria-haspopup="dialog" onClick={() => openPanel("settings")}>
          <Icon name="settings" />
          <span class="wide-only">{t("settings")}</span>
        </button>
      </div>
      {phase === "returning" && notice && <p class="offline">{notice}</p>}
    </header>
  );
}
