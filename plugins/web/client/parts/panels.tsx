// The two dialogs that the header opens: this browser's settings, and the list of keys.
import { settings, type Settings } from "../settings.ts";
import { hasVoice, speakAloud } from "../speech/voice.ts";
import { Store, useStore } from "../store.ts";
import { t } from "../words.ts";
import { Dialog } from "./dialog.tsx";

type Panel = "settings" | "keys";

const THEMES = ["system", "light", "dark"] as const;
const KEY_TOPICS = ["move", "choose", "back", "find", "more", "review", "buffer", "chat", "save"];

const panel = new Store<{ open: Panel | undefined }>({ open: undefined });
const close = () => panel.set({ open: undefined });

export function openPanel(open: Panel): void {
  panel.set({ open });
}

export function Panels() {
  const { open } = useStore(panel);
  return open && (open === "settings" ? <SettingsPanel /> : <KeysPanel />);
}

function SettingsPanel() {
  const { theme, voice, voiceRate } = useStore(settings);
  return (
    <Dialog title={t("settings")} onClose={close}>
      <div class="fields">
        <Check setting="sounds" />
        <Check setting="formatted" />
        {hasVoice && <Check setting="voice" onTurnedOn={() => speakAloud(t("voice-sample"))} />}
        {hasVoice && voice && (
          <label class="field">
            {t("setting-voice-rate")}
            <input
              type="range"
              min="0.5"
              max="3"
              step="0.25"
              value={voiceRate}
              onChange={({ currentTarget }) => {
                settings.set({ voiceRate: currentTarget.valueAsNumber });
                speakAloud(t("voice-sample"));
              }}
            />
          </label>
        )}
        <div class="field">
          <label for="theme">{t("setting-theme")}</label>
          <select
            id="theme"
            value={theme}
            onChange={({ currentTarget }) =>
              settings.set({ theme: currentTarget.value as Settings["theme"] })
            }
          >
            {THEMES.map((each) => (
              <option value={each}>{t(`theme-${each}`)}</option>
            ))}
          </select>
        </div>
      </div>
    </Dialog>
  );
}

function Check({ setting, onTurnedOn }: { setting: "sounds" | "formatted" | "voice"; onTurnedOn?(): void }) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={useStore(settings)[setting]}
        onChange={({ currentTarget: { checked } }) => {
          settings.set({ [setting]: checked });
          if (checked) onTurnedOn?.();
        }}
      />
      {t(`setting-${setting}`)}
    </label>
  );
}

function KeysPanel() {
  return (
    <Dialog title={t("keys")} onClose={close}>
      <div class="key-list" role="document" aria-label={t("keys")} tabIndex={0} autofocus>
        <dl>
          {KEY_TOPICS.map((topic) => (
            <div>
              <dt>{t(`keys-${topic}`)}</dt>
              <dd>{t(`keys-${topic}-does`)}</dd>
            </div>
          ))}
        </dl>
      </div>
    </Dialog>
  );
}
