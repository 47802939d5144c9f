// Reads a JSON list of [text, language], and prints each text's lints as [start, end, first fix].
// slips.py copies it to where harper.js is installed.
import { readFileSync } from "node:fs";
import { LocalLinter } from "harper.js";
import { binary } from "harper.js/binary";

const INSERT_AFTER = 2;
const linter = new LocalLinter({ binary });
const results = [];
for (const [text, language] of JSON.parse(readFileSync(0, "utf8"))) {
  const codePoints = (offset) => [...text.slice(0, offset)].length;
  const lints = await linter.lint(text, { language });
  results.push(
    lints.map((lint) => {
      const { start, end } = lint.span();
      const [fix] = lint.suggestions();
      const kept = fix?.kind() === INSERT_AFTER ? text.slice(start, end) : "";
      return [codePoints(start), codePoints(end), fix ? kept + fix.get_replacement_text() : null];
    }),
  );
}
console.log(JSON.stringify(results));
