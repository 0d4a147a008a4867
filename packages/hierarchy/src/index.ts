export {
  forecastGroups,
  type GroupForecast,
  type GroupMember,
  type GroupOptions,
  type PathModel,
} from "./forecast-groups";
