import { fetchStream } from "@headrace/core";
import { fetchStreamSuite } from "./fetch-stream-suite.ts";

fetchStreamSuite(fetchStream);
