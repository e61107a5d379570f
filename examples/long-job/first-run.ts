// The process that the demo kills. It tells its parent how many orders it has done.
import process from "node:process";
import { addCustomers } from "./job.ts";

await addCustomers(process.argv[2]!, ({ items }) => process.send!(items));
