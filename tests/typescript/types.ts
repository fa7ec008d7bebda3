// What the two generators' types must take and refuse. It is only compiled.
import type { components } from "./api";
import type { HotWater } from "./hearthcalc-ts";

type Schemas = components["schemas"];

// A default, of a number or of a choice, may be left out.
const water: Schemas["HotWater"] = { volume_l_day: "40 US gal/day" };
const fuel: Schemas["Fuel"] = { preset: "logs" };
const table: Schemas["CorrelationFitRequest"]["table"] = [{ nu: 32.1, re: 1e4 }];
const csv: Schemas["ConductivityTestRequest"]["readings"] = "hot_face_temp_c\n200";
// @ts-expect-error: what is required stays so
const section: Schemas["Section"] = {};

const quantities: HotWater = { volume_l_day: 150, temp_c: "140 °F" };
// @ts-expect-error: a quantity is a number or a text
const flag: HotWater = { temp_c: true };
