// The imported packs. The files of this folder serve them, and the main entry imports none.
import { usePacks, WITHOUT_PACK } from '../catalog';
import { splitLocale } from '../locale-name';
import type { Translations } from '../translations';
import { names } from './date-words';

/** A name with no words hides the language's pack from a script or a region that it does not cover. */
const packs = new Map<string, Translations | undefined>();

/** The most specific pack for a name. Its script counts for more than its region. */
function find(name: string): Translations | undefined {
  if (name.endsWith(WITHOUT_PACK)) return undefined;
  const [language, script, region] = splitLocale(name);
  const keys = [`_${script}_${region}`, `_${script}`, `_${region}`, ''].map((ending) => language + ending);
  return packs.get(keys.find((key) => packs.has(key)) ?? language);
}

/** Adds a pack, which translators already in use pick up too. */
export function registerPack(name: string, pack: Translations): void {
  packs.set(name, pack);
  usePacks({ find, locales: () => [...packs.keys()].filter(find) });
}

/** Keeps a language's pack from locales that are written in another script. */
export function leaveToRuntime(locales: string): void {
  for (const name of names(locales)) packs.set(name, undefined);
}
