/** The locales that packs word as PHP does. */
export const LOCALES = `
  ar az bg bn bs ca ckb cs da de el es et fa fi fil fr he hi hr hu hy id it ja ka kk ko lt lv ms nb nl no oc pl pt
  pt_BR pt_PT ro ru sk sl sq sr sr_Cyrl sr_Latn sv sw ta th tr uk ur uz uz_Latn vi zh zh_CN zh_HK zh_TW
  ar_EG ar_SA de_AT de_CH en_AU en_CA en_GB en_IE en_IN en_NZ en_US en_ZA es_AR es_CO es_MX es_US fr_BE fr_CA fr_CH nl_BE`
  .trim()
  .split(/\s+/);
