"use client";

import { useEffect, useId, useRef, type ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { Button, type ButtonLook } from "./button";
import { useLocale } from "./locale";

interface ConfirmDialogProps {
  question: string;
  confirmLabel: ReactNode;
  variant: ButtonLook["variant"];
  onConfirm: () => void;
  onClose: () => void;
}

export function ConfirmDialog({ question, confirmLabel, variant, onConfirm, onClose }: ConfirmDialogProps): ReactNode {
  const words = commonMessages[useLocale()];
  const dialog = useRef<HTMLDialogElement>(null);
  const questionId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={questionId}
      onClose={onClose}
      className="m-auto w-md max-w-[calc(100vw-2rem)] rounded-12 p-6 text-left whitespace-normal shadow-3 backdrop:bg-opacity-gray-400"
    >
      <p id={questionId} className="text-base leading-relaxed font-medium">
        {question}
      </p>
      <div className="mt-5 flex flex-wrap justify-end gap-2">
        <Button variant="quiet" onClick={() => dialog.current?.close()}>
          {words.back}
        </Button>
        <Button
          variant={variant}
          onClick={() => {
            dialog.current?.close();
            onConfirm();
          }}
        >
          {confirmLabel}
        </Button>
      </div>
    </dialog>
  );
}
