import { finishProviderSignIn } from "@/lib/web/provider-sign-in";

export const GET = finishProviderSignIn;
