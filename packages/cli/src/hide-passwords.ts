/** A flag, or a word meant as one, with its value joined on: `--pasword=X`, `password:X`, `-pX` or `--password1234ABCD`. */
const JOINED_VALUE = [
  /^([-\u2010-\u2015]+[a-z][\w-]*[=: ]|[\w-]*pass[\w-]*[=: ])./i,
  /^([-\u2010-\u2015]+[a-z-]*?)(?:0x)?[0-9a-f]{8}$/i,
  /^(-[a-z])[^]*\d/i,
];

/** Takes out of a message the values of the arguments that it quotes whole, since a mistyped flag may hold a password. */
export function hidePasswords(message: string, args: readonly string[] = process.argv.slice(2)): string {
  return args.reduce((text, argument) => {
    const name = JOINED_VALUE.map((pattern) => pattern.exec(argument)?.[1]).find(Boolean);
    return name === undefined ? text : text.replaceAll(argument, () => `${name}...`);
  }, message);
}
