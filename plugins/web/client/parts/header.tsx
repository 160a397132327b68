import { connection } from "../net/connection.ts";
import { settings } from "../settings.ts";
import { useStore } from "../store.ts";
import { boot } from "../words.ts";
import { Icon } from "./icon.tsx";
import { panel } from "./panel.ts";
import { Phrase, word } from "./phrase.tsx";

export function Header() {
  const { sounds } = useStore(settings);
  const { phase, username, notice } = useStore(connection);
  return (
    <div>
      <div class="bar">
        <p class="brand">
          <img src="web/icon.svg" alt="" width="28" height="28" />
          <bdi>{boot.name}</bdi>
        </p>
        {username && <bdi class="who">{username}</bdi>}
        <button class="quiet" aria-pressed={!sounds} onClick={() => settings.set({ sounds: !sounds })}>
          <Icon name={sounds ? "sound" : "muted"} />
          <span class="wide-only">{word("mute")}</span>
        </button>
        <button class="quiet key-hint" aria-haspopup="dialog" onClick={() => panel.set({ open: "keys" })}>
          <Icon name="keys" />
          <span class="wide-only">{word("keys")}</span>
        </button>
        <button class="quiet" aria-haspopup="dialog" onClick={() => panel.set({ open: "settings" })}>
          <Icon name="settings" />
          <span class="wide-only">{word("settings")}</span>
        </button>
      </div>
      {phase === "returning" && notice && (
        <p class="offline">
          <Phrase text={notice} />
        </p>
      )}
    </div>
  );
}
