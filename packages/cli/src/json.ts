/** Parses JSON that a person wrote. `refuse` gets the fault, with its line and column if there are several lines. */
export function parseJson(text: string, refuse: (fault: string) => Error): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = (error as Error).message.replace(/\s+/g, " ").replace(/ is not valid JSON$/, "");
    const place = /(?: in JSON)? at position (\d+).*$/.exec(fault);
    if (!place) throw refuse(fault);
    const lines = text.slice(0, Number(place[1])).split("\n");
    const line = text.trim().includes("\n") ? `line ${lines.length}, ` : "";
    throw refuse(`${fault.slice(0, place.index)} at ${line}column ${lines[lines.length - 1].length + 1}`);
  }
}
