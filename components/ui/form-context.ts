"use client";

import { createContext } from "react";
import type { FormProblem, FormValues } from "@/lib/web/form-state";

export interface FormContextValue {
  /** What was last sent, which takes the place of the fields' defaults. */
  values?: FormValues;
  problems: readonly FormProblem[];
  pending: boolean;
  /** In a filter every field may be left empty, and none says so. */
  isFilter?: boolean;
}

export const FormContext = createContext<FormContextValue>({ problems: [], pending: false });
