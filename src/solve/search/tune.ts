export const T: Record<string, number> = {
  rounds: 4,
  root: 30,
  kappa: 1,
  dive: 0.2,
  conv: 0.5,
  range: 0.05,
  trust: 1.2,
  rtrust: 1.5,
  mom: 0,
  cap: 0.03,
  nodes: 0,
  flows: 0,
};
