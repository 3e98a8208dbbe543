"use server";

import { removeGasContract, saveGasContract } from "@/lib/money/gas/save-gas";
import { addContractExtra, endContractExtra } from "@/lib/supply/low-voltage/change-extras";
import { removeContractMenu, saveContractMenu, saveMeterKind } from "@/lib/supply/low-voltage/change-menu";
import { createLowVoltageContract } from "@/lib/supply/low-voltage/create-contract";
import { saveReading } from "@/lib/supply/low-voltage/monthly-readings";
import { updateLowVoltageContract } from "@/lib/supply/low-voltage/update-contract";
import { formAction } from "@/lib/web";
import { registered, removed, saved } from "../outcomes";

export const createLowVoltageContractAction = formAction(createLowVoltageContract, registered);
export const updateLowVoltageContractAction = formAction(updateLowVoltageContract, saved);
export const saveContractMenuAction = formAction(saveContractMenu, saved);
export const removeContractMenuAction = formAction(removeContractMenu, removed);
export const addContractExtraAction = formAction(addContractExtra, saved);
export const endContractExtraAction = formAction(endContractExtra, saved);
export const saveMeterKindAction = formAction(saveMeterKind, saved);
export const saveReadingAction = formAction(saveReading, saved);
export const saveGasContractAction = formAction(saveGasContract, saved);
export const removeGasContractAction = formAction(removeGasContract, removed);
