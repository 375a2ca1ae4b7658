// How the time and memory of fitDocx grow with a table's rows.
import type { Section } from "../figure";
import { cost, growth } from "../goals/growth";
import { longTable } from "../goals/samples";

export const needs: string[] = [];

export const run: Section = async () => growth("5,000 rows against 500", cost(longTable(500)), cost(longTable(5000)));
