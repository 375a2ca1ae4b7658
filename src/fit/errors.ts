import { MessageError } from "../messages/say";

/** An option that makes no sense, or limits that no layout can meet. */
export class FitError extends MessageError {
  override readonly name = "FitError";
}
