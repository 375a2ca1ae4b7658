// A simulated Word for tests: Microsoft's own Office.js client, unmodified, talking to a host backed by a .docx.
export { connectPage } from "./browser";
export { connectNode } from "./node";
export { PROFILES } from "./profiles";
export { SimulatedWord } from "./word";
