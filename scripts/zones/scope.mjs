// How far back the abbreviations of each zone must be exact. Each earlier year costs bytes.

const WELL_KNOWN = new Set(
  `Cairo Johannesburg Lagos Nairobi Anchorage Buenos_Aires Bogota Chicago Denver Halifax Lima Los_Angeles
  Mexico_City New_York Phoenix Santiago Sao_Paulo St_Johns Toronto Vancouver Bangkok Beirut Dhaka Ho_Chi_Minh Dubai Hong_Kong
  Jakarta Jerusalem Karachi Kathmandu Kolkata Manila Riyadh Seoul Shanghai Singapore Taipei Tehran Tokyo
  Adelaide Brisbane Darwin Lord_Howe Melbourne Perth Sydney Amsterdam Athens Berlin Brussels Budapest
  Copenhagen Dublin Helsinki Istanbul Kyiv Lisbon London Madrid Moscow Oslo Paris Prague Rome Stockholm
  Vienna Warsaw Zurich Apia Auckland Chatham Honolulu Eastern Central Mountain Pacific`.split(/\s+/),
);

/** The first year from which `T` and `I` must be tzdb's. */
export function exactFrom(name) {
  return WELL_KNOWN.has(name.split('/').at(-1)) ? 1948 : 1990;
}
