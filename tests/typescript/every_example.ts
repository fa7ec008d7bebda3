// Sends each example through the generated client, and prints what it sent and what it read.
import * as client from "./hearthcalc-ts";

export async function sendAll(basePath: string, examples: Record<string, unknown>) {
  const sent: unknown[] = [];
  const fetchApi: typeof fetch = (url, init) => {
    sent.push(JSON.parse(init?.body as string));
    return fetch(url, init);
  };
  const configuration = new client.Configuration({ basePath, fetchApi });
  const calculations: any = new client.CalculationsApi(configuration);
  const studies: any = new client.StudiesApi(configuration);
  const statuses = [];
  for (const [name, example] of Object.entries(examples)) {
    const body = { [`${name[0].toLowerCase()}${name.slice(1)}Request`]: example, prefer: "wait=60" };
    const isStudy = `submit${name}` in studies;
    const job = await (isStudy ? studies[`submit${name}`](body) : calculations[`calculate${name}`](body));
    statuses.push(job.status);
  }
  console.log(JSON.stringify({ sent, statuses }));
}
