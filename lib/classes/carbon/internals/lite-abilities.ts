import { toText } from '../../../support/text';
import { toExtendedIso } from '../../../text/parse/iso/extended-iso';
import { parseIso } from '../../../text/parse/iso/iso-8601';
import { BasicTimeZone } from '../../time-zone/basic-time-zone';
import { type Abilities, needsPiece, WORDED_FIELDS } from './abilities';

/** ISO 8601 and nothing more: all else is an error that names the import. */
export const LITE_ABILITIES: Abilities = {
  readText: (text, context) =>
    parseIso(toText(text, 'date'), context) ??
    parseIso(toExtendedIso(text), context) ??
    needsPiece('text', 'text', text),
  readDuration: (text) => needsPiece('text', 'interval', text),
  changeTime: (_, phrase) => needsPiece('text', 'text', phrase),
  timeZoneOf: (zone) => new BasicTimeZone(zone.name),
  wordedField: (name) =>
    WORDED_FIELDS.includes(name as never) ? needsPiece('humans', 'property', name) : undefined,
  settingsFor: (_, settings) => (settings.classDefaults ? { ...settings } : settings),
};
