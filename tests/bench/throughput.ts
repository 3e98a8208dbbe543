// Pages a second on the demo, for ten users who never pause. BESIDE names another checkout to take turns with.
import { serveInTurns, signInCrowd } from "./support/crowd";
import { rounded, say } from "./support/report";
import { CUSTOMER, withDemos } from "./support/web";

export function run(): Promise<object> {
  return withDemos(async (origins) => {
    say("Asking for pages");
    const crowds = [];
    for (const origin of Object.values(origins)) crowds.push(await signInCrowd(origin, () => CUSTOMER));
    const [ours, beside] = await serveInTurns(crowds);
    return { ours, beside, ratio: beside && rounded(ours!.perSecond / beside.perSecond) };
  });
}
