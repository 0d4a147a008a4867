import passengers from "../../../samples/air-passengers.csv?raw";
import strikes from "../../../samples/bird-strikes.csv?raw";
import construction from "../../../samples/construction-unemployment.csv?raw";
import rain from "../../../samples/seattle-rain.csv?raw";
import temperature from "../../../samples/seattle-temperature.csv?raw";
import server from "../../../samples/server-metrics.csv?raw";
import shop from "../../../samples/shop-sales.csv?raw";
import industries from "../../../samples/unemployment-by-industry.csv?raw";
import births from "../../../samples/us-births.csv?raw";
import type { Sample, Source } from "./source";

const LABOR = "US Bureau of Labor Statistics, Current Population Survey";
const INVENTED = "invented for this project";
const NOAA = "NOAA National Climatic Data Center";

function source(name: string, text: string, sample: Sample) {
  return { name, bytes: new Blob([text]), sample } satisfies Source;
}

export const SAMPLES = [
  source("us-births.csv", births, {
    label: "US births (with holidays)",
    title: "Births in the United States each day",
    credit: "US Social Security Administration",
    // To the end of the year.
    settings: { horizon: 47 },
  }),
  source("bird-strikes.csv", strikes, {
    label: "Bird strikes (with groups)",
    title: "Wildlife strikes on aircraft",
    credit: "US Federal Aviation Administration, Wildlife Strike Database",
    reading: { id: "state,airport" },
    settings: { horizon: 18, groups: "state/airport" },
  }),
  source("shop-sales.csv", shop, {
    label: "Shop sales (with promotions)",
    title: "A shop's daily sales",
    credit: INVENTED,
    settings: {},
  }),
  source("server-metrics.csv", server, {
    label: "Server metrics (with incidents)",
    title: "A server, by the hour",
    credit: INVENTED,
    settings: {},
  }),
  source("air-passengers.csv", passengers, {
    label: "Airline passengers (monthly)",
    title: "Airline passengers, in thousands",
    credit: "Box and Jenkins' Series G, from R's datasets package",
    settings: { horizon: 24 },
  }),
  source("construction-unemployment.csv", construction, {
    label: "Construction jobless (monthly)",
    title: "Unemployed US construction workers, in thousands",
    credit: LABOR,
    settings: {},
    addsUp: false,
  }),
  source("seattle-temperature.csv", temperature, {
    label: "Seattle temperature (daily)",
    title: "Daily high in Seattle, in °C",
    credit: NOAA,
    settings: { horizon: 120 },
    addsUp: false,
  }),
  source("seattle-rain.csv", rain, {
    label: "Seattle rain (intermittent)",
    title: "Daily rain in Seattle, in mm",
    credit: NOAA,
    settings: { floor: 0 },
  }),
  source("unemployment-by-industry.csv", industries, {
    label: "Jobless by industry (14 series)",
    title: "US unemployment, in thousands",
    credit: LABOR,
    settings: {},
    addsUp: false,
  }),
];
