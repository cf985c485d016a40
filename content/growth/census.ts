import { columnsOf, type Point } from '../../src/views';
import csv from '../data/us-census-1790-2000.csv?raw';

const { year, population } = columnsOf(csv);

export const years = year;
export const millions = population.map((count) => count / 1e6);

/** The exponential rate that leads from one census to a later one, given by their indices. */
const rateBetween = (i: number, j: number): number => Math.log(millions[j] / millions[i]) / (years[j] - years[i]);

/** The rate of the years 1790 to 1860. */
export const earlyRate = rateBetween(0, years.indexOf(1860));

/** Each decade's mean population and growth per head. */
export const decades = years
  .slice(1)
  .map((_, i): Point => [(millions[i] + millions[i + 1]) / 2, rateBetween(i, i + 1)]);
