import Libsql from 'libsql';

type Value = string | number | null;

/** A SQLite connection that prepares each statement once. It is the only file that knows the driver. */
export class Database {
  private readonly connection: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement<[Value[]]>>();

  constructor(path: string) {
    this.connection = new Libsql(path);
  }

  exec(sql: string): void {
    this.connection.exec(sql);
  }

  run(sql: string, values: Value[] = []): void {
    this.prepared(sql).run(values);
  }

  /** Each row is a list of its columns. */
  rows<Row extends unknown[]>(sql: string, values: Value[] = []): Row[] {
    return this.prepared(sql).raw().all(values) as Row[];
  }

  /** The first column of the first row, unless that is missing or NULL. */
  value<Result extends string | number = number>(sql: string, values: Value[] = []): Result | undefined {
    return this.rows<[Result | null]>(sql, values)[0]?.[0] ?? undefined;
  }

  transaction<Result>(work: () => Result): Result {
    this.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // SQLite rolls back by itself after some errors, such as a full disk. A second rollback would hide the cause.
      if (this.connection.inTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  close(): void {
    // The driver lets go of the file only once its statements have been garbage collected.
    this.statements.clear();
    this.connection.close();
  }

  private prepared(sql: string): Libsql.Statement<[Value[]]> {
    let statement = this.statements.get(sql);
    if (statement === undefined) {
      statement = this.connection.prepare<[Value[]]>(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }
}
