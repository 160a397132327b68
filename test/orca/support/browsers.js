// How to start each browser with no first-run pages, no bubbles that talk over the page, and no calls to other hosts.

const FIREFOX_PREFERENCES = {
  "accessibility.force_disabled": -1,
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.translations.enable": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "security.sandbox.warn_unprivileged_namespaces": false,
  "signon.rememberSignons": false,
  "termsofuse.bypassNotification": true,
};

/** For each: its names on PATH, the files of a fresh profile, and its arguments. */
export const BROWSERS = {
  Chromium: {
    programs: ["chromium", "chromium-browser"],
    profile: {
      "Default/Preferences": JSON.stringify({
        credentials_enable_service: false,
        translate: { enabled: false },
      }),
    },
    argumentsFor: (profile) => [
      `--user-data-dir=${profile}`,
      "--force-renderer-accessibility",
      "--start-maximized",
      "--no-first-run",
      "--password-store=basic",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      // Chromium will not run as root in its sandbox. The second flag hides the warning about the first.
      ...(process.getuid?.() === 0 ? ["--no-sandbox", "--test-type"] : []),
    ],
  },
  Firefox: {
    programs: ["firefox-esr", "firefox"],
    profile: {
      "user.js": Object.entries(FIREFOX_PREFERENCES)
        .map((preference) => `user_pref(${JSON.stringify(preference).slice(1, -1)});\n`)
        .join(""),
    },
    argumentsFor: (profile) => ["--no-remote", "--profile", profile],
  },
};
