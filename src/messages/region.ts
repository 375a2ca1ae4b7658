/** Where Word measures in inches unless told otherwise. */
const INCH_REGIONS = /[-_](US|LR|MM|PR)(?![a-z])/i;

/** The unit of length that people expect in a locale, written as `en-US` or as `en_US.UTF-8`. */
export function usualUnit(locale: string): "in" | "cm" {
  return INCH_REGIONS.test(locale) ? "in" : "cm";
}
