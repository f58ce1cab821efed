import { capitalize } from '../../support/text';

/** The names of tzdb. Those without a slash are listed, so that other words never reach `Intl`. */
export const REGION =
  /^((?!SystemV)[A-Z]+\/[\w/+-]+|Cuba|Egypt|Eire|GB|GB-Eire|GMT0|Greenwich|Hongkong|Iceland|Iran|Israel|Jamaica|Japan|Kwajalein|Libya|Navajo|NZ|NZ-CHAT|Poland|Portugal|PRC|ROC|ROK|Singapore|Turkey|Universal|W-SU|Zulu|[ECMP]ST\d[ECMP]DT)$/i;

/** The words that tzdb writes in capitals, such as `US`, `EST` and `ROK`. `Ho` of Ho Chi Minh is not one. */
const ACRONYM = /^(..|.[sd]t|act|chat|gmt|lhi|nsw|prc|ro.|uct|utc)$/;
/** `BajaNorte`, `ComodRivadavia`, `DeNoronha` and `EasterIsland` have a capital inside. */
const JOINED_WORDS = /^(baja|comod|de(?=no)|easter(?=i))(.+)/;

function spellWord(word: string): string {
  if (ACRONYM.test(word) && word !== 'ho') return word.toUpperCase();
  return capitalize(word.replace(JOINED_WORDS, (_, first, second) => first + capitalize(second)));
}

/** The letter case of a link such as `US/Eastern`, which a runtime that resolves links does not tell. */
export const spellRegion = (name: string): string => name.toLowerCase().replace(/[a-z]+/g, spellWord);

/** ICU never renames a zone, so it still reports these by the names that tzdb has dropped. */
const RENAMED =
  ' Asmera=Asmara Calcutta=Kolkata Coral_Harbour=Atikokan Enderbury=Kanton Faeroe=Faroe Godthab=Nuuk' +
  ' Katmandu=Kathmandu Kiev=Kyiv Ponape=Pohnpei Rangoon=Yangon Saigon=Ho_Chi_Minh Truk=Chuuk';

/** Today's name for an id that the runtime reports: `Asia/Kolkata` for `Asia/Calcutta`. */
export function currentName(id: string): string {
  return id
    .replace(/\w+$/, (city) => RENAMED.split(` ${city}=`)[1]?.split(' ')[0] ?? city)
    .replace(/^America\/(?=Buenos|Catam|Cordo|Jujuy|Mendo)/, '$&Argentina/')
    .replace(/^America\/(?=Indianap)/, '$&Indiana/')
    .replace(/^America\/(?=Louis)/, '$&Kentucky/');
}
