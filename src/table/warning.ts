/** Something the user should know about a result. */
export interface Warning {
  /** Stable, kebab-case name for programs, such as `font-estimated`. */
  code: string;
  /** One plain sentence. It may quote document text, so show it as text only. */
  message: string;
}
