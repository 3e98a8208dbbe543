import { overDebitsToDo } from "@/lib/money/ledger/bank/over-debits";
import { moneyToDos } from "@/lib/money/ledger/to-dos";
import { reminderToDos } from "@/lib/money/reminders/manage-collection";
import { paperToDos } from "@/lib/service/paper/paper-to-dos";
import { lettersToDo } from "@/lib/service/requests/letters";
import { draftsToDo, monthsToDo } from "@/lib/service/today/billing-to-dos";
import { importsToDo } from "@/lib/service/today/imports-to-do";
import { mailToDo } from "@/lib/service/today/mail-to-do";
import { outgrownToDo } from "@/lib/service/today/outgrown-to-do";
import { reliefToDo } from "@/lib/service/today/relief-to-do";
import { requestsToDo } from "@/lib/service/today/request-to-dos";
import type { ToDoSource } from "@/lib/service/today/to-do";

/** In the order shown. */
export const TO_DO_SOURCES: readonly ToDoSource[] = [
  // The month's bills
  importsToDo,
  reliefToDo,
  monthsToDo,
  draftsToDo,
  paperToDos,
  // Money
  overDebitsToDo,
  reminderToDos,
  moneyToDos,
  // Contracts and requests
  requestsToDo,
  lettersToDo,
  outgrownToDo,
  mailToDo,
];
