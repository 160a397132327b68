import type { z } from "zod";
import type { User } from "./user.ts";

/** Settings as a menu may change them. Give `schema` and `values` to `ui.form`. */
export interface SettingsForm {
  schema: z.ZodType<Record<string, unknown>, Record<string, unknown>>;
  values: Record<string, unknown>;
  /** Paths, addresses, and whatever else a form cannot ask for. */
  fileOnly: string[];
  /** Whether it has no field at all. */
  isEmpty: boolean;
}

/** What the owner does to the server as a whole. Each change takes effect whole, or throws an error that names the cause. */
export interface ServerControl {
  readonly version: string;
  readonly startedAt: number;
  /** The last 50 faults and errors, newest first, with no secret setting in them. */
  faults(): { time: number; message: string }[];
  /** Of a plugin or, with no name, of the server itself. */
  settings(plugin?: string): Promise<SettingsForm>;
  /** Writes to `menuhall.yaml` what differs between two sets of that form's values. Gives the names of those settings. */
  changeSettings(plugin: string | undefined, before: object, after: object): Promise<string[]>;
  /** Takes up every edit to the server folder. Gives the settings that still need a restart. */
  reload(): Promise<string[]>;
  /** Stops the server cleanly, and starts it again in the same process. It throws first if the folder would not start. */
  restart(): Promise<void>;
  /** The players who have an editor, or a box of several lines, open: for one plugin, or for any. */
  writers(plugin?: string): User[];
  /** Makes a backup, without holding players up. */
  backup(file: string): Promise<void>;
}
