// Reads a JSON list of expressions, and writes the text of each result, or null for a refusal.
import { readFileSync } from "node:fs";
import { Temporal } from "@js-temporal/polyfill";

const names = ["ZonedDateTime", "PlainDateTime", "PlainDate", "PlainTime", "Instant", "Duration"];
const makers = names.map((name) => (text, options) => Temporal[name].from(text, options));

function evaluate(source) {
  try {
    return String(new Function(...names, `return ${source}`)(...makers));
  } catch (error) {
    if (error instanceof RangeError || /assertion/i.test(error.message)) return null;
    throw error;
  }
}

process.stdout.write(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(evaluate)));
