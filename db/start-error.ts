/** Something about the machine or the settings that an operator must mend. Its message is the whole report. */
export class StartError extends Error {
  override readonly name = "StartError";
}
