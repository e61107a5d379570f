import { fetchStream } from "@headrace/node";
import { fetchStreamSuite } from "../../../core/http/fetch-stream-suite.ts";

fetchStreamSuite(fetchStream);
