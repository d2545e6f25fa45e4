// The rows of Mongoose and Sequelize compare their ids, but their text shows every field or none.

interface Model {
  /** A Mongoose document has these two: its state and its fields. */
  readonly $__?: unknown;
  readonly _doc?: { readonly _id?: { readonly equals?: unknown } };
  /** A Sequelize row has these two. */
  readonly dataValues?: Record<string, unknown>;
  readonly constructor?: object & { readonly primaryKeyAttributes?: unknown };
}

/** The values of a Sequelize row's primary key. */
function primaryKeyOf({ dataValues, constructor }: Model): unknown[] | undefined {
  const names = dataValues && constructor?.primaryKeyAttributes;
  return Array.isArray(names) ? names.map((name: string) => dataValues?.[name]) : undefined;
}

/** Sequelize holds all rows with no id to be equal, though they may be different rows. */
export function lacksId(instance: object): boolean {
  const key = primaryKeyOf(instance);
  return key !== undefined && (key.length === 0 || key.some((part) => part === undefined || part === null));
}

/** What a row is compared by, in a form that can be hashed. */
export function idOf(instance: object): unknown {
  const { $__, _doc } = instance as Model;
  const id = $__ ? _doc?._id : primaryKeyOf(instance);
  // It may be a Buffer, which is hashed by identity.
  return id && 'equals' in Object(id) ? String(id) : id;
}
