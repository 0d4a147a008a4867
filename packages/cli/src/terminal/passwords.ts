/**
 * Gives a function that hides the passwords of the Redis URLs among `args`. A mistyped flag is quoted
 * back whole, and a malformed URL cannot be parsed, so this goes by the text and not by its meaning.
 */
export function passwordHider(args: readonly string[], fromEnvironment = ""): (text: string) => string {
  const urls = args.filter((arg, index) => /rediss?:|^--redis/i.test(arg) || args[index - 1] === "--redis");
  const secrets = [...urls, fromEnvironment].flatMap((url) => {
    const address = url.replace(/^--[\w-]+=/, "").replace(/^\w+:\/+/, "");
    const login = address.slice(0, Math.max(0, address.lastIndexOf("@")));
    const password = login.slice(login.indexOf(":") + 1);
    const inQuery = /password=([^&]+)/i.exec(address);
    return [
      ...(password ? [{ shown: `${password}@`, hidden: "***@" }] : []),
      ...(inQuery ? [{ shown: `=${inQuery[1]}`, hidden: "=***" }] : []),
    ];
  });
  // A message may quote a value as JSON does.
  const quoted = secrets.map(({ shown, hidden }) => ({ shown: JSON.stringify(shown).slice(1, -1), hidden }));
  return (text) =>
    [...secrets, ...quoted].reduce((rest, { shown, hidden }) => rest.replaceAll(shown, hidden), text);
}
