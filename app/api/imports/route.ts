import { uploadFile } from "@/lib/platform/imports/upload-file";
import { signedInRoute } from "@/lib/web";

// The body is the file itself, so that it can be streamed. Its name, size, kind and options are in the query.
export const POST = signedInRoute(async ({ context, query, request }) =>
  Response.json(await uploadFile(context, query, chunksOf(request)), { status: 201 }),
);

async function* chunksOf({ body }: Request): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) yield next.value;
}
