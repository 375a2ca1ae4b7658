import type { Request } from "../engine/protocol";
import { createResponder } from "./responder";

const respond = createResponder((reply) => self.postMessage(reply));

self.onmessage = ({ data }: MessageEvent<Request>) => respond(data);
self.postMessage("ready");
