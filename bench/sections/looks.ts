// The corpus's documents, fitted with the defaults: what is saved, and what an editor would want to undo.
import { corpusFiles } from "../corpus";
import type { Section } from "../figure";
import { looksFigures, secondFitFigure } from "../looks/figures";
import { pageFigures } from "../looks/pages";
import { survey, type Survey } from "../looks/survey";

export const needs = ["shared", "LibreOffice"];

export const run: Section = async () => {
  const surveys: Survey[] = [];
  for (const file of corpusFiles("documents")) surveys.push(await survey(file));
  return [...looksFigures(surveys), await secondFitFigure(surveys), ...(await pageFigures(surveys))];
};
