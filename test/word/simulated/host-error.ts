/** An error that the simulated Word sends to the client. Any other exception is a fault in the simulation. */
export class HostError extends Error {
  constructor(
    readonly code: "GeneralException" | "ItemNotFound" | "AccessDenied" | "ApiNotFound" | "InvalidArgument",
    message: string = code,
  ) {
    super(message);
  }
}

export function found(object) {
  if (!object) throw new HostError("ItemNotFound");
  return object;
}
