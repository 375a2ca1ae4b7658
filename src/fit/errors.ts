/** An option that makes no sense, or limits that no layout can meet. */
export class FitError extends Error {
  override readonly name = "FitError";
}
