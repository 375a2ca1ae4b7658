import { found } from "../host-error";

/** `items` is a function, since a collection follows the document. */
export const collection = (type, items) => ({
  type: `${type}Collection`,
  items,
  GetFirst: () => found(items()[0]),
  GetFirstOrNullObject: () => items()[0] ?? null,
  GetLast: () => found(items().at(-1)),
});
