// `freshId` and `unsourcedText` were released without an engine to ask, so they need copies of these two entries of the
// schema. A test holds them to the core's.

export const RESERVED_NAMES: readonly string[] = ["pi", "count", "min", "max", "sqrt", "exp", "ln", "ceil"];
export const QUOTE_METHOD = "custom";
