import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { enter, eventually, useBrowser } from "../support/browser.js";
import { boot, plugin } from "../support/server.js";

const WAVE = readFileSync(new URL("../../plugins/tables/sounds/win.wav", import.meta.url));

/** Records each decoded sound that starts or stops, with the nodes between it and the speakers. */
function recordAudio() {
  window.audio = [];
  const next = new Map();
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (node) {
    next.set(this, node);
    return connect.call(this, node);
  };
  for (const verb of ["start", "stop"]) {
    const original = AudioBufferSourceNode.prototype[verb];
    AudioBufferSourceNode.prototype[verb] = function () {
      let [gain, pan] = [1, 0];
      for (let node = next.get(this); node; node = next.get(node)) {
        gain *= node.gain?.value ?? 1;
        pan += node.pan?.value ?? 0;
      }
      const [volume, side, pitch] = [gain, pan, this.playbackRate.value].map((each) =>
        Math.round(each * 100),
      );
      window.audio.push(`${verb}${this.loop ? " loop" : ""} ${volume} ${side} ${pitch}`);
      original.call(this);
    };
  }
}

describe("web client: plugins' sounds", () => {
  useBrowser();

  it("plays them with volume, pan and pitch, passes over a broken one, and keeps a volume for each kind", async () => {
    const files = plugin("band", {
      files: { "sounds/tune.wav": WAVE, "sounds/broken.ogg": "This is no sound." },
    });
    const server = await boot({ plugins: ["web"], files });
    const ana = await enter(server, "Ana", { before: (page) => page.addInitScript(recordAudio) });
    const { user } = server.host.sessions.get(server.accounts.find("Ana").id);
    const hears = async (...lines) => {
      await eventually(() => ana.page.evaluate(() => window.audio), lines);
      await ana.page.evaluate(() => (window.audio = []));
    };

    await ana.tabTo("Settings", "Shift+Tab");
    await ana.press("Enter");
    await ana.tabTo("Volume of sounds");
    await ana.press("End");
    await ana.tabTo("Volume of music");
    await ana.press("Home", "ArrowRight", "ArrowRight");
    const music = await ana.value();
    await ana.press("Escape");

    user.play("band/broken.ogg");
    user.music("band/broken.ogg");
    user.play("band/tune.wav", { volume: 80, pan: -50, pitch: 120 });
    await hears("start 80 -50 120");
    user.music("band/tune.wav");
    await hears(`start loop ${music} 0 100`);
    assert.ok(music > 0 && music < 50);
    await server.switchPlugin("band", false);
    await hears(`stop loop ${music} 0 100`);
  });
});
