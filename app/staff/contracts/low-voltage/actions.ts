"use server";

import { addContractExtra, endContractExtra } from "@/lib/low-voltage/change-extras";
import { removeContractMenu, saveContractMenu, saveMeterKind } from "@/lib/low-voltage/change-menu";
import { createLowVoltageContract } from "@/lib/low-voltage/create-contract";
import { saveReading } from "@/lib/low-voltage/monthly-readings";
import { removeGasContract, saveGasContract } from "@/lib/low-voltage/save-gas";
import { updateLowVoltageContract } from "@/lib/low-voltage/update-contract";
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
