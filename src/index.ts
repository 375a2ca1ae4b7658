export { FitError } from "./fit/errors";
export { fitDocx, type FitResult } from "./library/fit-docx";
export { measureDocx, type TableMeasure } from "./library/measure-docx";
export type { FitOptions } from "./library/options";
export type { TableReport } from "./library/report";
export { DocumentError } from "./ooxml/errors";
export { solveAreas, type AreaProblem, type AreaSolution } from "./solve/areas/solve-areas";
export { InfeasibleError } from "./solve/errors";
export { solveShapes, type ShapeOptions, type ShapeProblem, type ShapeSolution } from "./solve/shapes/solve-shapes";
