"use server";

import { confirmImport, discardImport, recheckImport, undoImport } from "@/lib/platform/imports/decide-import";
import { formAction } from "@/lib/web";

export const confirmImportAction = formAction(confirmImport);
export const recheckImportAction = formAction(recheckImport);
export const discardImportAction = formAction(discardImport);

export const undoImportAction = formAction(undoImport);
