import { moneyToDos } from "@/lib/ledger/to-dos";
import { paperToDos } from "@/lib/paper/paper-to-dos";
import { draftsToDo, monthsToDo } from "./billing-to-dos";
import { mailToDo } from "./mail-to-do";
import { importsToDo } from "./imports-to-do";
import { outgrownToDo } from "./outgrown-to-do";
import { requestsToDo } from "./request-to-dos";
import type { ToDoSource } from "./to-do";

/** In the order shown. */
export const TO_DO_SOURCES: readonly ToDoSource[] = [
  // The month's bills
  importsToDo,
  monthsToDo,
  draftsToDo,
  paperToDos,
  // Money
  moneyToDos,
  // Contracts and requests
  requestsToDo,
  outgrownToDo,
  mailToDo,
];
