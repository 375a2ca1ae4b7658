import type { Request } from "./protocol";
import { createResponder } from "./operations";

const respond = createResponder();

self.onmessage = async ({ data }: MessageEvent<Request>) => self.postMessage(await respond(data));
self.postMessage("ready");
