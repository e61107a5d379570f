// Runs the jobs that its arguments name, or all of them, and prints the name of each that passes.
import { mkdtempSync } from "node:fs";
import process from "node:process";
import { jobs } from "./jobs.js";

async function main(names) {
  for (const name of names.length > 0 ? names : Object.keys(jobs)) {
    await jobs[name](mkdtempSync(`${process.cwd()}/job-`));
    console.log(name);
  }
  console.log("all done");
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
