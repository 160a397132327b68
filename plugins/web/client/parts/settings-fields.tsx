import type { ComponentChildren } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { settings, type Settings } from "../settings.ts";
import { SOUND_KINDS, type SoundKind } from "../speech/audio.ts";
import { playCue } from "../speech/cues.ts";
import { KINDS } from "../speech/messages.ts";
import { toggleVoice } from "../speech/narrator.ts";
import { hasVoice, voicesOnOffer } from "../speech/voice.ts";
import { useStore } from "../store.ts";
import { option, word } from "./phrase.tsx";

const THEMES = ["system", "light", "dark"] as const;

export function SettingsFields() {
  const { sounds, formatted, voice, muted, theme } = useStore(settings);
  return (
    <section class="fields">
      <Check id="sounds" isOn={sounds} onFlip={() => settings.set({ sounds: !sounds })} />
      {sounds && SOUND_KINDS.map((kind) => <Volume kind={kind} />)}
      <Check id="formatted" isOn={formatted} onFlip={() => settings.set({ formatted: !formatted })} />
      {hasVoice && (
        <Check
          id="voice"
          isOn={voice}
          onFlip={() => (voice ? settings.set({ voice: false }) : toggleVoice())}
        />
      )}
      {hasVoice && voice && <VoiceFields />}
      {KINDS.map((kind) => (
        <Check
          id={`speak-${kind}`}
          isOn={!muted.includes(kind)}
          onFlip={() =>
            settings.set({ muted: KINDS.filter((each) => muted.includes(each) !== (each === kind)) })
          }
        />
      ))}
      <Choice
        id="theme"
        value={theme}
        onChoose={(theme) => settings.set({ theme: theme as Settings["theme"] })}
      >
        {THEMES.map((each) => option(each, `theme-${each}`))}
      </Choice>
    </section>
  );
}

function Volume({ kind }: { kind: SoundKind }) {
  const { volumes } = useStore(settings);
  const change = (volume: number) => {
    settings.set({ volumes: { ...volumes, [kind]: volume } });
    if (kind === "effects") playCue("notify");
  };
  return (
    <label class="field">
      {word(`setting-volume-${kind}`)}
      <input
        type="range"
        min="0"
        max="100"
        step="10"
        value={volumes[kind]}
        onChange={({ currentTarget }) => change(currentTarget.valueAsNumber)}
      />
    </label>
  );
}

function VoiceFields() {
  const { voiceName, voiceRate } = useStore(settings);
  const [voices, setVoices] = useState(voicesOnOffer);
  // A browser finds its voices some time after it is first asked.
  useEffect(() => {
    const update = () => setVoices(voicesOnOffer());
    update();
    speechSynthesis.addEventListener("voiceschanged", update);
    return () => speechSynthesis.removeEventListener("voiceschanged", update);
  }, []);
  const chosen = voices.some(({ voiceURI }) => voiceURI === voiceName) ? voiceName : "";
  return (
    <>
      <Choice id="voice-name" value={chosen} onChoose={(voiceName) => settings.set({ voiceName })}>
        {option("", "voice-default")}
        {voices.map(({ voiceURI, name }) => (
          <option value={voiceURI}>{name}</option>
        ))}
      </Choice>
      <label class="field">
        {word("setting-voice-rate")}
        <input
          type="range"
          min="0.5"
          max="3"
          step="0.25"
          value={voiceRate}
          onChange={({ currentTarget }) => settings.set({ voiceRate: currentTarget.valueAsNumber })}
        />
      </label>
    </>
  );
}

function Check({ id, isOn, onFlip }: { id: string; isOn: boolean; onFlip(): void }) {
  return (
    <label class="check">
      <input type="checkbox" checked={isOn} onChange={onFlip} />
      {word(`setting-${id}`)}
    </label>
  );
}

function Choice(props: {
  id: string;
  value: string;
  onChoose(value: string): void;
  children: ComponentChildren;
}) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{word(`setting-${props.id}`)}</label>
      <select
        id={id}
        value={props.value}
        onChange={({ currentTarget }) => props.onChoose(currentTarget.value)}
      >
        {props.children}
      </select>
    </div>
  );
}
