"use client";

import { useRouter } from "next/navigation";
import { useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { ButtonRow } from "@/components/ui/button";
import { ErrorSummary, labelProblem, type LabelledProblem } from "@/components/ui/error-summary";
import { FieldFrame, useField } from "@/components/ui/field-frame";
import { FormContext } from "@/components/ui/form-context";
import { useLocale } from "@/components/ui/locale";
import { Progress } from "@/components/ui/progress";
import { Note } from "@/components/ui/section";
import { SubmitButton } from "@/components/ui/submit-button";
import { LIMITS, toMegabytes } from "@/lib/formats/files/limits";
import { fileMessages } from "@/lib/i18n/messages/files";
import { importMessages } from "@/lib/i18n/messages/imports";
import { valuesOf, type FormProblem } from "@/lib/web/form-state";
import { withQuery } from "@/lib/web/query";

interface Answer {
  id?: string;
  problems?: FormProblem[];
}

/** By XMLHttpRequest, since `fetch` does not report an upload's progress. */
function send(url: string, file: File, onProgress: (percent: number) => void): Promise<Answer> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.upload.onprogress = ({ loaded, total }) => onProgress(Math.floor((100 * loaded) / (total || 1)));
    request.onloadend = () => resolve(request.response ?? {});
    request.send(file);
  });
}

function FileField(): ReactNode {
  const words = importMessages[useLocale()];
  const field = useField({ name: "file", label: words.file, hint: words.fileHint(toMegabytes(LIMITS.fileBytes)) });
  return (
    <FieldFrame field={field}>
      <input
        type="file"
        id={field.id}
        name={field.name}
        aria-invalid={Boolean(field.error)}
        aria-describedby={field.describedBy}
        className="block w-full rounded-8 border border-dashed border-solid-gray-420 bg-canvas p-5 text-sm file:mr-4 file:rounded-6 file:border file:border-solid-gray-420 file:bg-white file:px-4 file:py-2 file:font-bold file:text-key-900"
      />
    </FieldFrame>
  );
}

/** `children` are the fields of the kind's options. */
export function UploadForm({ kind, children }: { kind: string; children?: ReactNode }): ReactNode {
  const locale = useLocale();
  const words = importMessages[locale];
  const router = useRouter();
  const isSending = useRef(false);
  const [percent, setPercent] = useState<number>();
  const [problems, setProblems] = useState<LabelledProblem[]>([]);

  async function upload(fields: FormData): Promise<Answer> {
    const file = fields.get("file");
    if (!(file instanceof File) || file.name === "")
      return { problems: [{ field: "file", message: words.chooseFile }] };
    if (file.size > LIMITS.fileBytes) {
      return { problems: [{ field: "file", message: fileMessages[locale].tooLarge(toMegabytes(LIMITS.fileBytes)) }] };
    }
    setPercent(0);
    return send(
      withQuery("/api/imports", { ...valuesOf(fields), kind, fileName: file.name, sizeBytes: file.size }),
      file,
      setPercent,
    );
  }

  async function onSubmit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isSending.current) return;
    isSending.current = true;
    const form = event.currentTarget;
    const answer = await upload(new FormData(form));
    if (answer.id) return router.push(`/staff/imports/${answer.id}`);
    isSending.current = false;
    setPercent(undefined);
    setProblems((answer.problems ?? [{ message: words.interrupted }]).map((problem) => labelProblem(form, problem)));
  }

  return (
    <form
      onSubmit={(event) => void onSubmit(event)}
      noValidate
      aria-busy={percent !== undefined}
      className="flex flex-col gap-4"
    >
      <FormContext value={{ problems, pending: percent !== undefined }}>
        {problems.length > 0 && <ErrorSummary problems={problems} />}
        <input type="hidden" name="kind" value={kind} />
        <FileField />
        {children}
        {percent !== undefined && <Progress label={words.uploading} done={percent} total={100} />}
        <ButtonRow>
          <SubmitButton>{words.upload}</SubmitButton>
          <Note>{words.notStoredYet}</Note>
        </ButtonRow>
      </FormContext>
    </form>
  );
}
